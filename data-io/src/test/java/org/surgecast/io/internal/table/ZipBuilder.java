package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds zips, and workbooks laid out as Excel does. */
final class ZipBuilder {
    static final String INDEX = "xl/workbook.xml";
    static final String LINKS = "xl/_rels/workbook.xml.rels";
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String STRINGS = "xl/sharedStrings.xml";
    static final String STYLES = "xl/styles.xml";
    static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    static final String HEADER = row(text("name"), text("value"));

    private final Map<String, byte[]> members = new LinkedHashMap<>();

    /** The sheets are named S1, S2 and so on. Style 1 is a date. */
    static ZipBuilder workbook(String... sheets) {
        ZipBuilder zip = new ZipBuilder();
        StringBuilder index = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            index.append("<sheet name='S" + i + "' r:id='r" + i + "'/>");
            links.append(link("r" + i, "worksheet", "worksheets/sheet" + i + ".xml"));
            zip.with(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        links.append(link("s", "sharedStrings", "sharedStrings.xml")).append(link("t", "styles", "styles.xml"));
        return zip.with("[Content_Types].xml", "<Types/>")
                .with("_rels/.rels", "<Relationships>" + link("w", "officeDocument", INDEX) + "</Relationships>")
                .with(INDEX, "<workbook xmlns:r='" + TYPES + "'><workbookPr/><sheets>" + index + "</sheets></workbook>")
                .with(LINKS, "<Relationships>" + links + "</Relationships>")
                .with(STRINGS, "<sst><si><t>Iraq</t></si></sst>")
                .with(
                        STYLES,
                        "<styleSheet><numFmts/><cellStyleXfs><xf numFmtId='15'/></cellStyleXfs>"
                                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    }

    static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    static String number(Object stored) {
        return "<c><v>" + stored + "</v></c>";
    }

    static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + TYPES + "/" + type + "' Target='" + target + "'/>";
    }

    ZipBuilder with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    ZipBuilder with(String name, byte[] bytes) {
        members.put(name, bytes);
        return this;
    }

    ZipBuilder change(String name, UnaryOperator<byte[]> change) {
        return with(name, change.apply(Objects.requireNonNull(members.get(name))));
    }

    ZipBuilder edit(String name, UnaryOperator<String> edit) {
        return change(name, bytes -> edit.apply(new String(bytes, UTF_8)).getBytes(UTF_8));
    }

    ZipBuilder replace(String name, String old, String replacement) {
        return edit(name, text -> {
            if (!text.contains(old)) {
                throw new IllegalArgumentException(name + " lacks " + old);
            }
            return text.replace(old, replacement);
        });
    }

    ZipBuilder rename(String name, String newName) {
        return with(newName, Objects.requireNonNull(members.remove(name)));
    }

    List<String> names() {
        return List.copyOf(members.keySet());
    }

    byte[] bytes() {
        return bytes(ZipEntry.DEFLATED);
    }

    byte[] bytes(int method) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                CRC32 crc = new CRC32();
                crc.update(member.getValue());
                entry.setCrc(crc.getValue());
                entry.setSize(member.getValue().length);
                entry.setMethod(method);
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(member.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
