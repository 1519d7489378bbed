package org.surgecast.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.io.internal.table.ZipBuilder.INDEX;
import static org.surgecast.io.internal.table.ZipBuilder.STRINGS;
import static org.surgecast.io.internal.table.ZipBuilder.STYLES;
import static org.surgecast.io.internal.table.ZipBuilder.number;
import static org.surgecast.io.internal.table.ZipBuilder.row;
import static org.surgecast.io.internal.table.ZipBuilder.text;
import static org.surgecast.io.internal.table.ZipBuilder.workbook;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.InvalidInputException;

class SheetCellsTest {
    private static final String RAISED = "<r><rPr><vertAlign val='superscript'/></rPr><t>%s</t></r>";

    @ParameterizedTest
    @CsvSource({
        "45295, 2024-01-04",
        "45295.545138888891, 2024-01-04 13:05:00",
        "45294.999999999, 2024-01-04",
        "4.5295E4, 2024-01-04",
        "1, 1900-01-01",
        "59, 1900-02-28",
        "60, 1900-02-29",
        "61, 1900-03-01",
        "2958465, 9999-12-31",
        "2958466, 2958466",
        "0, 0",
        "-3, -3",
        "1E300000, 1E300000"
    })
    void aDateIsSpeltTheIsoWay(String stored, String shown) {
        assertThat(valueOf(holding(date(stored)))).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "true"})
    void daysMayBeCountedFrom1904(String flag) {
        assertThat(valueOf(holding(date("43833")).replace(INDEX, "<workbookPr", "<workbookPr date1904='" + flag + "'")))
                .isEqualTo("2024-01-04");
    }

    @ParameterizedTest
    @CsvSource({"17,true", "22,true", "31,true", "57,true", "81,true", "3,false", "20,false", "32,false", "46,false"})
    void builtInFormatsAreKnownByNumber(int id, boolean isDate) {
        assertThat(valueOf(holding(date("45295")).replace(STYLES, "'14'", "'" + id + "'")))
                .isEqualTo(isDate ? "2024-01-04" : "45295");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy",
                "DD.MM.YYYY",
                "mmm",
                "[$-409]mmm\\-yy;@",
                "[Red]d/m",
                "\"FY 20\"yy",
                "yyyy-mm-dd hh:mm:ss.000",
                "m/d/yy h:mm AM/PM",
                "[$-411]ggge\"\u5E74\"",
                "[$-x-sysdate]dddd"
            })
    void theseCodesShowDates(String code) {
        assertThat(valueOf(formatted("45295", code))).isEqualTo("2024-01-04");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "General",
                "Standard",
                "General\" days\"",
                "#,##0 \"days\"",
                "0\\d",
                "[Red]0;[Yellow]-0",
                "0.00E+00",
                "_-* #,##0_d_-",
                "h:mm AM/PM",
                "mm:ss.0",
                "[h]:mm",
                "[mm]",
                "@",
                ""
            })
    void theseCodesDoNot(String code) {
        assertThat(valueOf(formatted("45295", code))).isEqualTo("45295");
    }

    @Test
    void aYearFormattedAsADateStaysAYear() {
        Reading reading = Reading.of(formatted("2015", "yyyy"));

        assertThat(reading.rows()).containsExactly("a|2015|1");
        assertThat(reading.notes()).contains("assumed", "2015 in cell B2");
    }

    @ParameterizedTest
    @CsvSource({
        "n, 12.000000000000002, 12",
        "n, 1E3, 1000",
        "n, 2015.0, 2015",
        "n, -0.30000000000000004, -0.3",
        "n, 1.234, 1.2340",
        "n, 5d, 5d",
        "b, 1, TRUE",
        "b, 0, FALSE",
        "e, #N/A, #N/A",
        "s, 0, Iraq",
        "str, a_x0020_b, a b",
        "d, 2024-01-04T00:00:00.000Z, 2024-01-04",
        "d, 2024-01-04T13:05, 2024-01-04 13:05:00",
        "d, 2024-01-04, 2024-01-04"
    })
    void eachTypeIsSpeltAsItIsShown(String type, String stored, String shown) {
        assertThat(valueOf(holding("<c t='" + type + "'><f>X()</f><v>" + stored + "</v></c>")))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<c r='B2'><f>1+1</f><v/></c>", "<c><f t='shared' si='0'/></c>", "<c t='str'><f>A1</f></c>"})
    void aFormulaWithoutItsValueIsRefusedAtItsCell(String cell) {
        assertThatThrownBy(() -> Reading.of(holding(cell)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 2", "cell B2", "formula", "save it again");
    }

    @Test
    void aFormulaMayGiveTheEmptyText() {
        assertThat(valueOf(holding("<c t='str'><f>T(1)</f><v/></c>"))).isEmpty();
    }

    @Test
    void aZeroThatMayStandInForAValueBringsACaution() {
        ZipBuilder book = holding("<c><f>1+1</f><v>0</v></c>");

        assertThat(Reading.of(book).notes()).doesNotContain("caution");
        assertThat(Reading.of(book.replace(INDEX, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"))
                        .notes())
                .contains("caution", "B2");
    }

    @ParameterizedTest
    @CsvSource({"a_x0020_b, a b", "a_x005f_x000D_b, a_x000D_b", "_x0024__x005C_, $\\", "a_x00_b, a_x00_b"})
    void escapesAreUndoneOnce(String stored, String shown) {
        assertThat(valueOf(holding(text(stored)))).isEqualTo(shown);
    }

    @Test
    void aRaisedMarkIsDroppedWithANote() {
        Reading reading = Reading.of(shared(RAISED.formatted("2") + "<r><t>500</t></r>"));

        assertThat(reading.rows()).containsExactly("a|500|1");
        assertThat(reading.notes()).contains("footnote", "2 in cell B2");
        assertThat(valueOf(shared("<r><t>2016</t></r>" + RAISED.formatted("1,2"))))
                .isEqualTo("2016");
    }

    @Test
    void otherRunsAreJoinedWithoutPronunciation() {
        assertThat(valueOf(shared("<r><t>1</t></r>" + RAISED.formatted("st") + "<r><t> quarter</t></r>")))
                .isEqualTo("1st quarter");
        assertThat(valueOf(shared(RAISED.formatted("7")))).isEqualTo("7");
        assertThat(valueOf(shared("<t>A<![CDATA[&]]>B</t><rPh><t>x</t></rPh><phoneticPr/>")))
                .isEqualTo("A&B");
    }

    @Test
    void addressesAreSpeltAsInASpreadsheet() {
        for (String address : List.of("A1", "Z9", "AA10", "ZZ3", "XFD1048576")) {
            assertThat(CellAddress.of(address)).hasToString(address);
        }
    }

    private static String date(String stored) {
        return "<c s='1'><v>" + stored + "</v></c>";
    }

    private static ZipBuilder holding(String cell) {
        return workbook(row(text("name"), text("cell"), text("value")) + row(text("a"), cell, number(1)));
    }

    private static ZipBuilder shared(String runs) {
        return holding("<c t='s'><v>0</v></c>").replace(STRINGS, "<t>Iraq</t>", runs);
    }

    /** It takes the number of a built-in date, as a workbook may. */
    private static ZipBuilder formatted(String stored, String code) {
        return holding(date(stored))
                .replace(STYLES, "<numFmts/>", "<numFmts><numFmt numFmtId='14' formatCode='" + code + "'/></numFmts>");
    }

    private static String valueOf(ZipBuilder book) {
        return Reading.of(book).rows().get(0).split("\\|", -1)[1];
    }
}
