package org.surgecast.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.io.Fixtures.HEADER;
import static org.surgecast.io.Fixtures.csvOf;
import static org.surgecast.io.Fixtures.gzip;
import static org.surgecast.io.Fixtures.read;
import static org.surgecast.io.Fixtures.sheet;
import static org.surgecast.io.Fixtures.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.surgecast.InvalidInputException;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.YearBasis;

class ReadingPropertiesTest {
    private static final List<String> NAMES =
            List.of("Georgia", "NA", "Côte d'Ivoire", "Congo, DR", "Other", "A \"b\"; c");
    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "'=1+1",
            "-",
            "@x",
            "</script>",
            "'s-Hertogenbosch",
            "''",
            "Africa",
            "All",
            "EU28",
            "Ohio",
            "United States",
            "#1",
            "Note: x",
            "2001",
            "=\"x\"",
            "\"x\"",
            "origin",
            "*");
    private static final List<String> SAMPLES = List.of(
            HEADER + "Ohio,Iraq,2001,5\nOhio,\"Congo, DR\",FY 2002,\"1,200\"\nTotal,Iraq,2001,5\nSource: none\n",
            "Title\nCountry,2001,2002\nAsia,1,2\nUnknown1,-,D\nIraq,3.5,4\n1 A note\n",
            "unit,sex,age,geo\\time\t2001M01\t2001M02\nP,T,Y_LT18,DE\t1 p\t:\nP,F,Y18-34,DE\t1\t2\n",
            "Textbox1,nat_definition,region_name,Category,City,Cases\nTo: 1,Ohio,CY 2001,Iraq,X,5\n");
    private static final List<String> SCRAPS = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "\\time",
            "2001",
            "9999",
            "-",
            "'",
            ".",
            "Total",
            "year",
            "#a",
            "1e999",
            "<row>",
            "</c>",
            "<c r='ZZZZ1'>",
            "<c t='s'><v>9</v></c>",
            "&x;",
            "<!DOCTYPE a>",
            "\0");

    @Property(tries = 1000, seed = "1")
    void anyBytesGiveAPanelOrAnInputError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String sample = pick(SAMPLES, random);
        byte[] noise = new byte[random.nextInt(200)];
        random.nextBytes(noise);
        byte[] bytes = switch (random.nextInt(8)) {
            case 0 -> noise;
            case 1 -> damage(sample.getBytes(UTF_8), random);
            case 2 -> damage(gzip(sample.getBytes(UTF_8)), random);
            case 3 -> damage(xlsx(sheet(sample)), random);
            case 4 -> xlsx(garble(sheet(sample), random));
            case 5 -> xlsx(sheet(garble(sample, random)));
            default -> garble(sample, random).getBytes(UTF_8);
        };
        PanelReading reading;
        try {
            reading = read(PanelReader.defaults(), bytes);
        } catch (InvalidInputException refused) {
            assertThat(refused).hasMessageContaining(".dat");
            return;
        }
        assertReadsBack(reading);
    }

    @Property(tries = 100, seed = "2")
    void aDamagedArchiveNeverGivesOtherCounts(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String file = HEADER + "Ohio,Iraq,2001,51234\nOhio,Iraq,2002,6789\n";
        byte[] bytes = random.nextBoolean() ? gzip(file.getBytes(UTF_8)) : xlsx(sheet(file));
        try {
            assertThat(csvOf(read(PanelReader.defaults(), damage(bytes, random))))
                    .isEqualTo(file);
        } catch (InvalidInputException refused) {
            assertThat(refused).hasMessageContaining(".dat");
        }
    }

    @Property(tries = 150, seed = "3")
    void aPanelInAnyDressIsTheSamePanel(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        boolean across = random.nextBoolean();
        String year = pick(List.of("", "CY ", "FY "), random);
        String separator = pick(List.of(",", ";", "\t", "|"), random);
        String thousands = pick(List.of("", "\u00A0", "'", separator.equals(";") ? "." : ","), random);
        PanelBuilder expected =
                ArrivalsPanel.builder().yearBasis(year.equals("FY ") ? YearBasis.FISCAL : YearBasis.CALENDAR);
        List<List<String>> rows = new ArrayList<>();
        for (String origin : NAMES) {
            String destination = pick(NAMES, random);
            List<String> wide = new ArrayList<>(List.of(origin, destination));
            for (int y = 2001; y <= 2003; y++) {
                int count = random.nextInt(1 << random.nextInt(23));
                String cell = String.format(Locale.ROOT, "%,d", count).replace(",", thousands);
                if (random.nextInt(6) == 0) {
                    cell = pick(List.of("", ":", "*", "NA"), random);
                    expected.addUnknown(destination, origin, y);
                } else {
                    expected.add(destination, origin, y, count);
                }
                wide.add(cell);
                rows.addAll(across ? List.of() : List.of(List.of(origin, destination, year + y, cell)));
            }
            rows.addAll(across ? List.of(wide) : List.of());
        }
        rows.add(across ? List.of("Total", "Other", "1", "2", "3") : List.of("Total", "Other", year + 2001, "1"));
        rows.add(List.of(""));
        Collections.shuffle(rows, random);
        rows.add(
                0,
                across
                        ? List.of("Nationality", "STATE", year + 2001, year + 2002, year + 2003)
                        : List.of("ORIGIN", "Destination", "Year", "value"));
        rows.addAll(0, Collections.nCopies(random.nextInt(3), List.of("Arrivals, by year; 2001 to 2003")));
        rows.addAll(Collections.nCopies(random.nextInt(2), List.of("Source: made up, 2004")));

        assertThat(read(PanelReader.defaults(), dress(rows, separator, thousands, random))
                        .panel())
                .isEqualTo(expected.build());
    }

    @Property(tries = 100, seed = "4")
    void writtenCsvReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        PanelReader reader = PanelReader.defaults()
                .withRepeatsSummed()
                .withFormat(TableFormat.detected().withDecimalMark('.'));
        for (String name : AWKWARD) {
            reader = reader.withKeptName(name);
        }
        StringBuilder file = new StringBuilder(HEADER);
        for (int row = random.nextInt(8); row >= 0; row--) {
            String count = pick(List.of("", "0", "1.234", "1e-9", "7"), random);
            file.append(String.join(",", "Utah", quote(pick(AWKWARD, random)), "200" + row, count) + "\n");
        }

        assertReadsBack(read(random.nextBoolean() ? reader : reader.withAbsentAsUnknown(), file.toString()));
    }

    private static void assertReadsBack(PanelReading reading) {
        String csv = csvOf(reading);
        assertThat(read(PanelReader.defaults().withYearBasis(reading.panel().yearBasis()), csv)
                        .panel())
                .as(csv)
                .isEqualTo(reading.panel());
    }

    private static byte[] dress(List<List<String>> rows, String separator, String thousands, Random random)
            throws IOException {
        // In a workbook, 1.234 would be stored as a number with three decimals.
        if (random.nextInt(5) == 0 && !thousands.equals(".")) {
            return xlsx(sheet(rows));
        }
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quote(pick(List.of("", " ", "\u00A0"), random) + cell))
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(pick(List.of("\n", "\r\n", "\r"), random)));
        String encoding = pick(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"), random);
        byte[] bytes = ((encoding.startsWith("U") && random.nextBoolean() ? "\uFEFF" : "") + text).getBytes(encoding);
        return random.nextBoolean() ? gzip(bytes) : bytes;
    }

    private static byte[] damage(byte[] bytes, Random random) {
        for (int i = random.nextInt(3); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        }
        return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private static String garble(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(changed.length());
            changed.replace(at, at + random.nextInt(4), random.nextBoolean() ? "" : pick(SCRAPS, random));
        }
        return changed.toString();
    }

    private static String quote(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
