package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.io.internal.table.ZipBuilder.HEADER;
import static org.surgecast.io.internal.table.ZipBuilder.number;
import static org.surgecast.io.internal.table.ZipBuilder.row;
import static org.surgecast.io.internal.table.ZipBuilder.text;
import static org.surgecast.io.internal.table.ZipBuilder.workbook;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.surgecast.io.table.TableFormat;

class ZipTest {
    private static final String TABLE = "name,value\nIraq,5\n";
    private static final String OTHER = "name,value\nSyria,6\n";
    private static final String SHEET_ROWS = HEADER + row(text("Iraq"), number(5));
    private static final TableFormat DETECTED = TableFormat.detected();

    @Test
    void notesArePassedOverByNameAndOtherFilesByContent() {
        Reading reading = Reading.of(new ZipBuilder()
                .with("export/", "")
                .with("export/footnotes.csv", OTHER)
                .with("export/Metadata_Country_API.csv", OTHER)
                .with("export/data with notes.csv", TABLE)
                .with("export/codes.csv", "code,label\n1,x\n")
                .with("export/empty.csv", "")
                .with("export/guide.pdf", "%PDF-1.4")
                .with("export/.DS_Store", new byte[9])
                .with("__MACOSX/export/._data.csv", new byte[9]));

        assertThat(reading.rows()).containsExactly("Iraq|5");
        assertThat(reading.notes())
                .contains("skipped", "footnotes.csv", "Metadata_Country_API.csv", "codes.csv", "guide.pdf")
                .doesNotContain("MACOSX", "DS_Store");
    }

    @Test
    void severalTablesAreOfferedAndEachOfferWorks() {
        ZipBuilder zip = new ZipBuilder()
                .with("a/2022.csv", TABLE)
                .with("b/2023.csv", OTHER)
                .with("book.xlsx", workbook(SHEET_ROWS, SHEET_ROWS).bytes());

        assertThatThrownBy(() -> Reading.of(zip))
                .hasMessageContainingAll("--sheet NAME", "a/2022.csv", "b/2023.csv", "book.xlsx/S1", "book.xlsx/S2");
        for (String name : List.of("b/2023.csv", "B\\2023.CSV", "2023.csv", "2023")) {
            assertThat(Reading.of(zip, name).rows()).containsExactly("Syria|6");
        }
        for (String name : List.of("book.xlsx/S2", "s2")) {
            assertThat(Reading.of(zip, name).rows()).containsExactly("Iraq|5");
        }
        assertThatThrownBy(() -> Reading.of(zip, "book.xlsx"))
                .hasMessageContaining("book.xlsx/S2")
                .hasMessageNotContaining("2022");
        assertThatThrownBy(() -> Reading.of(zip, "2024")).hasMessageContainingAll("no member", "a/2022.csv");
    }

    @Test
    void aTableThatCannotBeReadIsNotPassedOverForAnother() {
        ZipBuilder zip = new ZipBuilder().with("new.csv", "name,value\n\0,1\n").with("old.csv", OTHER);

        assertThatThrownBy(() -> Reading.of(zip)).hasMessageContainingAll("--sheet", "new.csv", "old.csv");
    }

    @Test
    void aMemberMayBeAWorkbookOrGzipped() throws IOException {
        ZipBuilder zip = new ZipBuilder().with("README.txt", "Hello");

        assertThat(Reading.of(zip.with("t", workbook(SHEET_ROWS).bytes())).rows())
                .containsExactly("Iraq|5");
        assertThat(Reading.of(zip.with("t", ZipBuilder.gzip(TABLE))).rows()).containsExactly("Iraq|5");
    }

    @Test
    void faultsNameTheMember() {
        ZipBuilder zip = new ZipBuilder();

        assertThatThrownBy(() -> Reading.of(zip)).hasMessageContaining("no files");
        assertThatThrownBy(() -> Reading.of(zip.with("t", TABLE + "\0"))).hasMessageContaining("member \"t\", line 3");
        assertThatThrownBy(() -> Reading.of(
                        zip.with("t", new ZipBuilder().with("u", TABLE).bytes())))
                .hasMessageContainingAll("member \"t\"", "zip within a zip");
        assertThatThrownBy(() -> Reading.of(
                        zip.with("t", workbook(HEADER + row("<c><f>1</f></c>")).bytes())))
                .hasMessageContainingAll("member \"t\", sheet \"S1\"", "cell A2");
    }

    @ParameterizedTest
    @CsvSource({"8, 1, password", "10, 12, other than deflate"})
    void whatCannotBeUnpackedSaysWhy(int field, byte value, String message) {
        byte[] zip = new ZipBuilder().with("t.csv", TABLE).bytes();
        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + field] = value;

        assertThatThrownBy(() -> Reading.of(zip, DETECTED)).hasMessageContainingAll("t.csv", message);
    }

    @Test
    void sizesMayBeInZip64Fields() {
        byte[] zip = new ZipBuilder().with("t", TABLE).bytes(ZipEntry.STORED);
        int entry = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer wide = ByteBuffer.allocate(zip.length + 28 + 56 + 20).order(ByteOrder.LITTLE_ENDIAN);
        wide.put(zip, 0, zip.length - 22).putShort(entry + 30, (short) 28);
        wide.putLong(entry + 20, -1).putInt(entry + 42, -1);
        wide.putInt(1 | 24 << 16)
                .putLong(TABLE.length())
                .putLong(TABLE.length())
                .putLong(0);
        int end = wide.position();
        wide.putInt(0x06064B50).putLong(44).put(new byte[12]).putLong(1).putLong(1);
        wide.putLong(end - entry).putLong(entry);
        wide.putInt(0x07064B50).putInt(0).putLong(end).putInt(1);
        wide.putInt(0x06054B50).putInt(0).putInt(-1).putLong(-1);

        assertThat(Reading.of(wide.array(), DETECTED).rows()).containsExactly("Iraq|5");
    }

    @Test
    void aStreamGivesWhatAFileGives(@TempDir Path folder) throws IOException {
        String longSheet = HEADER + row(text("Iraq"), number(5)).repeat(3000);
        for (byte[] bytes : List.of(
                workbook(longSheet, "").bytes(ZipEntry.STORED),
                new ZipBuilder().with("t.csv", TABLE).with("notes.txt", "").bytes())) {
            assertThat(Reading.of(bytes, DETECTED))
                    .isEqualTo(Reading.of(Input.of(Files.write(folder.resolve("file"), bytes)), DETECTED));
        }
    }

    @Test
    void unpackedBytesCountOnceAgainstTheLimit() {
        String table = TABLE + "Iraq,5\n".repeat(1000);
        byte[] zip = new ZipBuilder().with("t.csv", table).with("u.csv", "").bytes();

        assertThat(Reading.of(zip, DETECTED.withMaxBytes(table.length())).rows())
                .hasSize(1001);
        assertThatThrownBy(() -> Reading.of(zip, DETECTED.withMaxBytes(table.length() - 1)))
                .hasMessageContainingAll("unpacks", "--max-bytes");
        assertThatThrownBy(() -> Reading.of(zip, DETECTED.withMaxBytes(100))).hasMessageContaining("--max-bytes");
    }

    @Test
    void aBombIsRefusedAtAnyDepth() {
        String padding = (" ".repeat(9999) + "\n").repeat(1000);
        for (byte[] member : List.of(padding.getBytes(UTF_8), workbook(padding).bytes())) {
            assertThatThrownBy(() ->
                            Reading.of(new ZipBuilder().with("t.csv", TABLE).with("bomb", member)))
                    .hasMessageContaining("200 times its size");
        }
    }
}
