package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.io.internal.table.ZipBuilder.HEADER;
import static org.surgecast.io.internal.table.ZipBuilder.INDEX;
import static org.surgecast.io.internal.table.ZipBuilder.LINKS;
import static org.surgecast.io.internal.table.ZipBuilder.SHEET;
import static org.surgecast.io.internal.table.ZipBuilder.STRINGS;
import static org.surgecast.io.internal.table.ZipBuilder.TYPES;
import static org.surgecast.io.internal.table.ZipBuilder.number;
import static org.surgecast.io.internal.table.ZipBuilder.row;
import static org.surgecast.io.internal.table.ZipBuilder.text;
import static org.surgecast.io.internal.table.ZipBuilder.workbook;

import java.util.List;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.TableFormat;

class WorkbookTest {
    private static final String TABLE = HEADER + row("<c t='s'><v>0</v></c>", number(5));

    @ParameterizedTest
    @CsvSource({
        "/xl/worksheets/sheet1.xml, xl/worksheets/sheet1.xml",
        "../xl/./worksheets/sheet1.xml, xl/worksheets/sheet1.xml",
        "Worksheets/SHEET1.xml, xl/worksheets/Sheet1.xml",
        "a%20b+%.xml, xl/a b+%.xml",
        "a b.xml, xl/a%20b.xml",
        "worksheets\\sheet1.xml, xl\\worksheets\\sheet1.xml",
        "../s.xml, /s.xml"
    })
    void aPartIsFoundHoweverItsNameIsSpelt(String target, String member) {
        ZipBuilder book = workbook(TABLE).replace(LINKS, "worksheets/sheet1.xml", target);

        assertThat(Reading.of(book.rename(SHEET, member)).rows()).containsExactly("Iraq|5");
    }

    @Test
    void strictOoxmlWithPrefixesInUtf16AndAnIndexElsewhere() {
        ZipBuilder book = workbook(TABLE).replace("_rels/.rels", INDEX, "xl/main.xml");
        for (String part : List.of(INDEX, SHEET, STRINGS)) {
            book.edit(
                    part,
                    xml -> xml.replaceAll("<(/?)", "<$1x:")
                            .replaceFirst(">", " xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'>"));
        }
        for (String part : List.of(INDEX, LINKS, "_rels/.rels")) {
            book.replace(part, TYPES, "http://purl.oclc.org/ooxml/officeDocument/relationships");
        }
        book.change(SHEET, xml -> new String(xml, UTF_8).getBytes(UTF_16))
                .edit(STRINGS, xml -> "\uFEFF" + xml)
                .rename(INDEX, "xl/main.xml")
                .rename(LINKS, "xl/_rels/main.xml.rels");

        assertThat(Reading.of(book).rows()).containsExactly("Iraq|5");
    }

    @Test
    void cellsKeepTheirColumnsAndRowsTheirNumbers() {
        String header = row(text("name"), text("gap"), text("value"));

        assertThat(Reading.of(workbook(header + row(text("a"), "<c r='C2'><v>5</v></c>")))
                        .rows())
                .containsExactly("a||5");
        assertThatThrownBy(() -> Reading.of(workbook(header + row("<c r='AB9'><v>1</v></c><c><f>1</f></c>"))))
                .hasMessageContaining("cell AC9");
    }

    @Test
    void aTextMergedDownIsRepeatedButNoNumberAndNothingAcross() {
        ZipBuilder book = workbook(row(text("name"), text("x"), text("y"), text("value"))
                        + row(text("a"), "<c/>", number(7), number(1))
                        + "<row r='3'/>"
                        + row("<c r='D4'><v>2</v></c>")
                        + row("<c/>", text("b"), "<c/>", number(3)))
                .replace(
                        SHEET,
                        "</sheetData>",
                        "</sheetData><mergeCells><mergeCell ref='C2:C4'/><mergeCell ref='A2:B4'/></mergeCells>");

        assertThat(Reading.of(book).rows()).containsExactly("a||7|1", "a|||2", "|b||3");
    }

    @Test
    void everyMergeOfALongSheetIsFound() {
        StringBuilder rows = new StringBuilder(HEADER);
        StringBuilder merges = new StringBuilder("</sheetData>");
        for (int top = 2; top < 6000; top += 2) {
            rows.append(row(text("a"), number(1))).append(row("<c/>", number(1)));
            merges.append("<mergeCell ref=\"A" + top + ":A" + (top + 1) + "\"/>");
        }

        assertThat(Reading.of(workbook(rows.toString()).replace(SHEET, "</sheetData>", merges.toString()))
                        .rows())
                .containsOnly("a|1");
    }

    @Test
    void hiddenSheetsAndChartsAreReadOnlyByName() {
        ZipBuilder book = workbook(HEADER + row(text("old"), number(1)), "", TABLE)
                .replace(INDEX, "name='S1'", "name='S1' state='veryHidden'")
                .replace(LINKS, "worksheet' Target='worksheets/sheet2", "chartsheet' Target='worksheets/sheet2");

        assertThat(Reading.of(book).rows()).containsExactly("Iraq|5");
        assertThat(Reading.of(book, "s1").rows()).containsExactly("old|1");
        assertThatThrownBy(() -> Reading.of(book, "S2")).hasMessageContainingAll("sheet \"S2\"", "chart");
        assertThatThrownBy(() -> Reading.of(book, "S4")).hasMessageContainingAll("no sheet", "S1", "S3");
    }

    @Test
    void aFormulaWithoutItsValueMattersOnlyOnASheetThatIsATable() {
        String formula = row(text("sum"), "<c><f>1</f></c>");

        assertThat(Reading.of(workbook(formula, "", TABLE)).notes()).contains("\"S3\"");
        assertThatThrownBy(() -> Reading.of(workbook(HEADER + formula, TABLE)))
                .hasMessageContainingAll("--sheet", "S1", "S2");
    }

    @Test
    void aStatedHeaderRowNeedBeOnlyOnTheTablesSheet() {
        byte[] book = workbook(row(text("Cover")), row(text("Title")) + TABLE).bytes();

        assertThat(Reading.of(book, TableFormat.detected().withHeaderRow(2)).rows())
                .containsExactly("Iraq|5");
    }

    @Test
    void otherDocumentsAreToldApart() {
        assertThatThrownBy(() -> Reading.of(workbook(TABLE).replace("_rels/.rels", "workbook.xml", "workbook.bin")))
                .hasMessageContainingAll("xlsb", "save the table as");
        assertThatThrownBy(
                        () -> Reading.of(new ZipBuilder().with("mimetype", "").with("content.xml", "")))
                .hasMessageContainingAll("ods", "save the table as");
        assertThatThrownBy(() -> Reading.of(workbook(TABLE).with(INDEX, "<document/>")))
                .hasMessageContaining("no workbook");
        assertThatThrownBy(() -> Reading.of(workbook(TABLE).rename(SHEET, "lost")))
                .hasMessageContainingAll("damaged", SHEET);
    }

    @ParameterizedTest
    @CsvSource({
        "<row r='2000000000'/>, --max-rows",
        "<row r='99999999999999'/>, damaged",
        "<row><c r='A99999999999999'/></row>, --max-rows",
        "<row><c r='ZZZZZZZZZZ3'/></row>, out of place",
        "<row><c r='B3'/><c r='A3'/></row>, out of place",
        "<row><c t='s'><v>2000000000</v></c></row>, cell A3",
        "<row><c s='-1'><v>1</v></c></row>, damaged",
        "<row><c><v>&a;</v></c></row>, damaged"
    })
    void wildRowsAreRefused(String rows, String message) {
        assertThatThrownBy(() -> Reading.of(workbook(TABLE + rows)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void smallFilesCannotFillTheMemory() {
        assertThatThrownBy(
                        () -> Reading.of(workbook(TABLE).edit(SHEET, xml -> "<!DOCTYPE w [<!ENTITY a 'aaaa'>]>" + xml)))
                .hasMessageContaining("document type");
        assertThatThrownBy(() -> Reading.of(workbook(TABLE + "<a>".repeat(5000))))
                .hasMessageContaining("too deeply");
        assertThatThrownBy(() -> Reading.of(
                        workbook(TABLE + "<row r='" + "1".repeat(5 << 20) + "'/>")
                                .bytes(ZipEntry.STORED),
                        TableFormat.detected()))
                .hasMessageContaining("never ends");
        assertThatThrownBy(() ->
                        Reading.of(workbook(TABLE).with(STRINGS, "<sst>" + "<si/>".repeat(200_000) + "</sst>")))
                .hasMessageContaining("times its size");
    }
}
