package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.io.table.TableFormat;

/**
 * An xlsx workbook, read with the JDK's zip and XML streams.
 *
 * <p>No spreadsheet library stands between, because every unpacked byte must be counted, and a raised footnote mark
 * must be told from the digits of the year or count that it follows.
 */
final class Workbook implements Closeable {
    private record Sheet(String name, String part, boolean hidden) {}

    private static final String INDEX = "xl/workbook.xml";
    private static final int MAX_SHEETS = 1000;

    private final XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    private final ZipFile zip;
    private final TableFormat format;
    private final ByteBudget budget;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();

    Workbook(Path file, TableFormat format, ByteBudget budget) throws IOException {
        this.format = format;
        this.budget = budget;
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        zip = new ZipFile(file.toFile(), ISO_8859_1);
    }

    /** The rows of the sheet that was named, or else of the only one with a header. */
    Rows rows(Predicate<List<String>> isHeader, Account account) throws IOException {
        try {
            readIndex();
            Sheet sheet = format.sheet().isPresent() ? named(format.sheet().get()) : onlyTable(isHeader);
            if (format.sheet().isEmpty() && sheets.size() > 1) {
                account.note(Kind.ASSUMED, "the table is on the sheet " + Text.quote(sheet.name()) + " (--sheet)");
            }
            return rowsOf(sheet);
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    static InvalidInputException damaged(Exception cause) {
        return new InvalidInputException("the workbook is damaged; download or save it again", cause);
    }

    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    private Sheet named(String name) {
        return sheets.stream()
                .filter(sheet -> Text.fold(sheet.name()).equals(Text.fold(name)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "there is no sheet " + Text.quote(name) + "; the sheets are " + namesOf(sheets)));
    }

    private Sheet onlyTable(Predicate<List<String>> isHeader) throws IOException, XMLStreamException {
        List<Sheet> shown = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        if (shown.size() == 1) {
            return shown.get(0);
        }
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : shown) {
            if (rowsOf(sheet).next() != null
                    && Head.of(rowsOf(sheet), format, isHeader).recognised()) {
                tables.add(sheet);
            }
        }
        if (tables.size() != 1) {
            throw new InvalidInputException("choose a sheet with --sheet: "
                    + (tables.isEmpty()
                            ? "no header was found on " + namesOf(sheets)
                            : namesOf(tables) + " hold tables"));
        }
        return tables.get(0);
    }

    private Rows rowsOf(Sheet sheet) throws IOException, XMLStreamException {
        return new SheetRows(open(sheet.part()), strings, format, budget);
    }

    private void readIndex() throws IOException, XMLStreamException {
        if (zip.getEntry(INDEX) == null) {
            throw new InvalidInputException("it is a zip archive, but no xlsx workbook; unpack it, or save it as xlsx");
        }
        Map<String, String> parts = new HashMap<>();
        String sharedStrings = "";
        XMLStreamReader links = open("xl/_rels/workbook.xml.rels");
        while (advanceTo(links, "Relationship")) {
            String target = attribute(links, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            parts.put(attribute(links, "Id"), part);
            sharedStrings = attribute(links, "Type").endsWith("/sharedStrings") ? part : sharedStrings;
        }
        XMLStreamReader index = open(INDEX);
        while (advanceTo(index, "sheet")) {
            sheets.add(new Sheet(
                    attribute(index, "name"),
                    parts.getOrDefault(attribute(index, "id"), ""),
                    attribute(index, "state").endsWith("idden")));
            if (sheets.size() > MAX_SHEETS) {
                throw new InvalidInputException("it has more than the limit of " + MAX_SHEETS + " sheets");
            }
        }
        if (!sharedStrings.isEmpty()) {
            XMLStreamReader shared = open(sharedStrings);
            while (advanceTo(shared, "si")) {
                strings.add(SheetRows.textOf(shared, format.maxLineLength()));
            }
        }
    }

    static boolean advanceTo(XMLStreamReader in, String element) throws XMLStreamException {
        while (in.hasNext()) {
            if (in.next() == XMLStreamReader.START_ELEMENT && in.getLocalName().equals(element)) {
                return true;
            }
        }
        return false;
    }

    /** The parser is given characters, since on bad bytes it would print to standard error. */
    private XMLStreamReader open(String part) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new InvalidInputException("the workbook is damaged: it lacks its part " + Text.quote(part));
        }
        PushbackReader text = new PushbackReader(
                new InputStreamReader(budget.watch(new CheckedPart(zip.getInputStream(entry), entry)), UTF_8));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        return xml.createXMLStreamReader(text);
    }

    private static String namesOf(List<Sheet> sheets) {
        return Text.list(sheets.stream().map(Sheet::name).toList());
    }

    /** ZipFile does not check sums, and a flipped bit may change a digit and nothing else. */
    private static final class CheckedPart extends CheckedInputStream {
        private final long expected;

        CheckedPart(InputStream in, ZipEntry entry) {
            super(in, new CRC32());
            expected = entry.getCrc();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && getChecksum().getValue() != expected) {
                throw new ZipException("a part fails its checksum");
            }
            return count;
        }
    }
}
