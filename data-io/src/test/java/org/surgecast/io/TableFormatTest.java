package org.surgecast.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.io.Fixtures.HEADER;
import static org.surgecast.io.Fixtures.gzip;
import static org.surgecast.io.Fixtures.read;
import static org.surgecast.io.Fixtures.rowsOf;
import static org.surgecast.io.Fixtures.sheet;
import static org.surgecast.io.Fixtures.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.io.table.TableFormat;

class TableFormatTest {
    private static final TableFormat DETECTED = TableFormat.detected();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            , | "1,234"   | 5         | 1234
            , | 1.234     | 0.5       | 1.234
            , | 1.234     | 1.000.000 | 1234
            ; | 1.234     | 5         | 1234
            ; | 1,234     | 0,5       | 1.234
            ; | 1,234     | 0.5       | 1234
            ; | 1.234,5   | 5         | 1234.5
            ; | 1 234     | 5         | 1234
            ; | 1'234.5   | 5         | 1234.5
            ; | 12,34,567 | 5         | 1234567
            """)
    void aNumberIsReadByWhatTheFileShows(String separator, String cell, String later, double expected) {
        String file =
                (HEADER + "A,B,2001,%s\nA,B,2002,%s\n").replace(",", separator).formatted(cell, later);

        assertThat(read(file).panel().series().get(0).count(2001)).isEqualTo(expected);
    }

    @Test
    void doubtfulNumbersAreRefusedUntilTheMarkIsGiven() {
        String file = "origin;year;arrivals\nA;2001;1,234\nA;2002;5,678\n";

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("line 2", "1,234", "--decimal-mark");
        assertThatThrownBy(() -> read(file + "A;2003;1,23\n")).hasMessageContaining("--decimal-mark");
        assertThatThrownBy(() -> read(file + "A;2003;1,5\nA;2004;2.5\n")).hasMessageContaining("write them alike");
        assertThat(rowsOf(read(reader(DETECTED.withDecimalMark('.')), file))).contains("All,A,2001,1234");
        assertThat(rowsOf(read(reader(DETECTED.withDecimalMark(',')), file))).contains("All,A,2001,1.2340");
    }

    @Test
    void optionsOverrideEachGuess() {
        byte[] file = "origin~year~n\nX~1999~1\norigin~year~arrivals\nУкраина~2001~5\n"
                .getBytes(Charset.forName("windows-1251"));
        TableFormat format = DETECTED.withSeparator('~').withHeaderRow(3);

        assertThatThrownBy(() -> read(reader(format), file)).hasMessageContainingAll("line 4", "--encoding");
        assertThat(rowsOf(read(reader(format.withEncoding(Charset.forName("windows-1251"))), file)))
                .containsExactly("All,Украина,2001,5");
    }

    @Test
    void theEncodingMayShowOnlyFarIntoTheFile() {
        String file = HEADER + "A,B,2001,5\n".repeat(20_000) + "A,Türkiye,2001,5\n";

        assertThat(read(PanelReader.defaults(), file.getBytes(StandardCharsets.ISO_8859_1))
                        .panel()
                        .origins())
                .contains("Türkiye");
    }

    @Test
    void aWorkbookNeedsItsSheetOnlyIfSeveralHoldTables() throws IOException {
        String sparse = sheet("origin,x,year,arrivals")
                + "<row r='7'><c r='A7' t='s'><v>0</v></c><c r='C7'><v>2001</v></c><c><f>1</f><v>1.234</v></c></row>";
        byte[] file = xlsx(sheet(HEADER + "A,B,2001,5"), sparse);

        assertThatThrownBy(() -> read(PanelReader.defaults(), file))
                .hasMessageContainingAll("--sheet", "Table 1", "Table 2");
        assertThat(rowsOf(read(reader(DETECTED.withSheet("table 2")), file))).containsExactly("All,Iraq,2001,1.2340");
        assertThatThrownBy(() -> read(PanelReader.defaults(), xlsx(sparse.replace("<v>1.234</v>", ""))))
                .hasMessageContainingAll("line 7", "formula");
    }

    @Test
    void theHashIsOfTheBytes() throws Exception {
        byte[] text = (HEADER + "A,B,2001,5\n").getBytes(UTF_8);
        for (byte[] file : List.of(text, gzip(text), xlsx(sheet(HEADER + "A,B,2001,5")))) {
            assertThat(read(PanelReader.defaults(), file).sha256())
                    .isEqualTo(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(file)));
        }
    }

    @Test
    void everyMemberOfAGzipFileIsReadAndACutOneIsRefused() throws IOException {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.write(gzip((HEADER + "A,B,2001,5\n").getBytes(UTF_8)));
        both.write(gzip("A,B,2002,6\n".getBytes(UTF_8)));

        assertThat(rowsOf(read(PanelReader.defaults(), both.toByteArray()))).hasSize(2);
        assertThatThrownBy(() -> read(PanelReader.defaults(), Arrays.copyOf(both.toByteArray(), both.size() - 9)))
                .hasMessageContaining("cut short");
    }

    @Test
    void eachLimitNamesItsOption() throws IOException {
        String file = HEADER + "A,B,2001,5\n".repeat(100);

        assertThatThrownBy(() -> read(reader(DETECTED.withMaxBytes(500)), file)).hasMessageContaining("--max-bytes");
        assertThatThrownBy(() -> read(reader(DETECTED.withMaxBytes(500)), gzip(file.getBytes(UTF_8))))
                .hasMessageContainingAll("unpacks", "--max-bytes");
        assertThatThrownBy(() -> read(reader(DETECTED.withMaxRows(100)), file)).hasMessageContaining("--max-rows");
        assertThat(rowsOf(read(reader(DETECTED.withMaxRows(101)), file))).hasSize(1);
        assertThatThrownBy(() -> read(file + "x".repeat(2 << 20)))
                .hasMessageContainingAll("line 102", "--max-line-length");
    }

    @Test
    void bombsAreRefusedByHowFarTheyUnpack() throws IOException {
        String padding = (" ".repeat(9999) + "\n").repeat(2000);

        for (byte[] bomb : List.of(gzip((HEADER + padding).getBytes(UTF_8)), xlsx(padding))) {
            assertThatThrownBy(() -> read(PanelReader.defaults(), bomb)).hasMessageContaining("200 times its size");
        }
    }

    private static PanelReader reader(TableFormat format) {
        return PanelReader.defaults().withFormat(format);
    }
}
