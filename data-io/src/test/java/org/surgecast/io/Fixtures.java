package org.surgecast.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the files that the readers' tests need. */
final class Fixtures {
    static final String HEADER = "destination,origin,year,arrivals\n";

    private Fixtures() {}

    static PanelReading read(PanelReader reader, byte[] bytes) {
        try {
            Path file = Files.createTempFile("table", ".dat");
            try {
                return reader.inspect(Files.write(file, bytes));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static PanelReading read(PanelReader reader, String text) {
        return read(reader, text.getBytes(UTF_8));
    }

    static PanelReading read(String text) {
        return read(PanelReader.defaults(), text);
    }

    static String csvOf(PanelReading reading) {
        StringWriter out = new StringWriter();
        reading.writeCsv(out);
        return out.toString();
    }

    static List<String> rowsOf(PanelReading reading) {
        return csvOf(reading).lines().skip(1).toList();
    }

    static List<String> monthsOf(PanelReading reading) {
        StringWriter out = new StringWriter();
        reading.writeCsvByMonth(out);
        return out.toString().lines().skip(1).toList();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** The XML of a sheet's rows. Digits become numbers, and what follows ^ is raised. */
    static String sheet(List<List<String>> rows) {
        StringBuilder xml = new StringBuilder();
        for (List<String> row : rows) {
            xml.append("<row>");
            for (String cell : row) {
                String text = cell.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace("^", "</t></r><r><rPr><vertAlign val=\"superscript\"/></rPr><t>");
                xml.append(
                        cell.matches("\\d+(\\.\\d+)?")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t=\"inlineStr\"><is><r><t>" + text + "</t></r></is></c>");
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    static String sheet(String csv) {
        return sheet(csv.lines().map(line -> List.of(line.split(",", -1))).toList());
    }

    /** A workbook with the sheets Table 1, Table 2 and so on, and the one shared text "Iraq". */
    static byte[] xlsx(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder index = new StringBuilder();
        StringBuilder links = new StringBuilder("<Relationship Id='s' Type='x/sharedStrings' Target='/xl/s.xml'/>");
        for (int i = 1; i <= sheets.length; i++) {
            index.append("<sheet name='Table " + i + "' r:id='r" + i + "'/>");
            links.append("<Relationship Id='r" + i + "' Target='" + i + ".xml'/>");
            parts.put("xl/" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put("xl/s.xml", "<sst><si><t>Iraq</t><rPh><t>x</t></rPh></si></sst>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + index + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }
}
