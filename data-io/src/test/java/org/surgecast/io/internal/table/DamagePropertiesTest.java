package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.surgecast.io.internal.table.ZipBuilder.SHEET;
import static org.surgecast.io.internal.table.ZipBuilder.STRINGS;
import static org.surgecast.io.internal.table.ZipBuilder.STYLES;
import static org.surgecast.io.internal.table.ZipBuilder.row;
import static org.surgecast.io.internal.table.ZipBuilder.text;
import static org.surgecast.io.internal.table.ZipBuilder.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.surgecast.InvalidInputException;
import org.surgecast.io.PanelReader;
import org.surgecast.io.table.TableFormat;

/** Whatever is done to a file, reading it ends soon, in a result or an InvalidInputException. */
class DamagePropertiesTest {
    private static final int TRIES = 300;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final String CSV = "origin,year,arrivals,name,value\n\"Iraq\",2001,51234,a,1\nIraq,2002,6789,b,2\n";
    private static final List<String> SCRAPS = List.of(
            "99999999999999999999",
            "2147483647",
            "-1",
            "1E999999999",
            "XFD",
            "\"",
            "'",
            "<",
            "&#0;",
            "&a;",
            "_xD800_",
            "<row>",
            "</row>",
            "<c/>",
            "<f/>",
            "<!--",
            "<![CDATA[",
            "<!DOCTYPE a>",
            "%",
            "../",
            "[",
            "\n",
            "\u00E9");

    @Property(tries = TRIES, seed = "1")
    void damagedText(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] text = damage(CSV.getBytes(random.nextInt(4) == 0 ? UTF_16 : UTF_8), random);

        endsWell(
                random.nextBoolean()
                        ? text
                        : new ZipBuilder().with("t.csv", text).bytes());
    }

    @Property(tries = 3 * TRIES, seed = "2")
    void damagedPartsOfAWorkbook(@ForAll long seed) {
        Random random = new Random(seed);
        ZipBuilder book = book();
        String part = random.nextBoolean() ? SHEET : pick(book.names(), random);
        if (random.nextBoolean()) {
            book.change(part, xml -> damage(xml, random));
        } else {
            book.edit(part, xml -> misvalue(xml, random));
        }

        endsWell(book.bytes());
    }

    @Property(tries = 3 * TRIES, seed = "3")
    void aDamagedArchiveGivesTheSameRowsOrNone(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int method = random.nextBoolean() ? ZipEntry.STORED : ZipEntry.DEFLATED;
        ZipBuilder zip =
                new ZipBuilder().with("footnotes.csv", "name,value\nx,9\n").with("codes.csv", "a,b\n1,2\n");
        byte[] sound = switch (random.nextInt(4)) {
            case 0 -> ZipBuilder.gzip(CSV);
            case 1 -> book().bytes(method);
            case 2 -> zip.with("t.csv", CSV).bytes(method);
            default -> zip.with("t.xlsx", book().bytes()).bytes(method);
        };
        List<String> rows = Reading.of(sound, TableFormat.detected()).rows();
        byte[] damaged = damage(sound, random);

        endsWell(damaged);
        // Without its first bytes, a zip of stored members is just a strange text.
        if (damaged.length >= 4 && Arrays.equals(sound, 0, 4, damaged, 0, 4)) {
            orRefused(
                    () -> assertThat(Reading.of(damaged, TableFormat.detected()).rows())
                            .isEqualTo(rows));
        }
    }

    private static ZipBuilder book() {
        String rows = row(text("origin"), text("year"), text("arrivals"), text("name"), text("value"))
                + "<row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' s='0'><v>2001</v></c><c><f>1</f><v>5.5</v></c>"
                + "<c s='1'><v>45295.5</v></c><c t='d'><v>2024-01-04</v></c></row>"
                + "<row r='3'><c r='B3'><v>2002</v></c><c><v>7</v></c><c t='b'><v>1</v></c><c><v>1</v></c></row>";
        return workbook(rows, row(text("Notes")))
                .replace(
                        SHEET,
                        "</sheetData>",
                        "</sheetData><mergeCells count='1'><mergeCell ref='A2:A3'/></mergeCells>")
                .replace(
                        STRINGS,
                        "<t>Iraq</t>",
                        "<r><t>Iraq</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r>")
                .replace(STYLES, "<numFmts/>", "<numFmts><numFmt numFmtId='14' formatCode='[Red]yyyy'/></numFmts>");
    }

    private static void endsWell(byte[] bytes) {
        assertTimeoutPreemptively(PATIENCE, () -> {
            orRefused(() -> Reading.of(bytes, TableFormat.detected()));
            orRefused(() -> PanelReader.defaults().inspect(new ByteArrayInputStream(bytes)));
        });
    }

    private static void orRefused(Runnable reading) {
        try {
            reading.run();
        } catch (InvalidInputException refused) {
            assertThat(refused).hasMessageStartingWith("the stream");
        }
    }

    /** Flips, cuts, inserts or repeats, up to three times. */
    private static byte[] damage(byte[] sound, Random random) {
        StringBuilder bytes = new StringBuilder(new String(sound, ISO_8859_1));
        for (int i = random.nextInt(3); i >= 0 && !bytes.isEmpty(); i--) {
            int from = random.nextInt(bytes.length());
            int to = Math.min(bytes.length(), from + 1 + random.nextInt(30));
            switch (random.nextInt(8)) {
                case 0 -> bytes.setLength(from);
                case 1 -> bytes.delete(from, to);
                case 2 -> bytes.insert(from, pick(SCRAPS, random));
                case 3 -> bytes.insert(from, bytes.substring(from, to).repeat(1 + random.nextInt(200)));
                case 4 -> bytes.replace(from, to, "\u00FF".repeat(to - from));
                default -> bytes.setCharAt(from, (char) (bytes.charAt(from) ^ (1 << random.nextInt(8))));
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }

    /** Replaces values and leaves the tags, so that the damage gets past the parser. */
    private static String misvalue(String xml, Random random) {
        return Pattern.compile("(?<==')[^']*+|(?<=>)[^<]++")
                .matcher(xml)
                .replaceAll(value -> random.nextInt(15) == 0 ? pick(SCRAPS, random) : "$0");
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
