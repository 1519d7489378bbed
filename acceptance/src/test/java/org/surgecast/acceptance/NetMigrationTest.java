package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.surgecast.engine.SamplePaths;
import org.surgecast.examples.NorthDakota;
import org.surgecast.io.PanelReader;
import org.surgecast.io.YearlySeriesReader;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.OutsideBaseline;
import org.surgecast.scenario.YearlySeries;

class NetMigrationTest {
    private static final String NET_MIGRATION = "arrivals/us-net-migration-2001-2025.csv";
    private static final String PLAINS = "arrivals/northern-plains-fy2002-2020.csv";
    private static final int HORIZON = 3;
    private static final int SURGE = 2022;

    @Test
    void coverageByRollingOriginIsNoWorseThanDocumented() throws IOException {
        Coverage[] all = {new Coverage(), new Coverage(), new Coverage()};
        Coverage[] beforeSurge = {new Coverage(), new Coverage(), new Coverage()};
        for (YearlySeries series : states()) {
            for (int origin = 2008; origin < series.lastYear(); origin++) {
                SamplePaths paths =
                        OutsideBaseline.fittedTo(series).withSeed(origin).paths(origin, HORIZON, 1000);
                for (int ahead = 0; ahead < HORIZON; ahead++) {
                    int year = origin + 1 + ahead;
                    all[ahead].add(paths, series, year);
                    if (year < SURGE) {
                        beforeSurge[ahead].add(paths, series, year);
                    }
                }
            }
        }
        for (int ahead = 0; ahead < HORIZON; ahead++) {
            System.out.println("horizon " + (ahead + 1) + ": " + all[ahead] + "; before 2022: " + beforeSurge[ahead]);
        }
        // These fall short of 0.9. The bounds only keep docs/scenarios.md, which says so, from overstating them.
        for (int ahead = 0; ahead < HORIZON; ahead++) {
            assertThat(beforeSurge[ahead].share90()).isBetween(0.74, 0.95);
            assertThat(all[ahead].share90()).isBetween(0.63, 0.95);
        }
    }

    @Test
    void totalRowsAreNotCountedTwice() {
        ArrivalsPanel panel = PanelReader.defaults()
                .withDestinationColumn("state")
                .withOriginColumn("nationality")
                .withYearColumn("fiscal_year")
                .read(RealData.file(PLAINS));

        assertThat(panel.series().stream()
                        .flatMapToDouble(series -> Arrays.stream(series.toArray()))
                        .sum())
                .isEqualTo(56_855);
    }

    @Test
    void northDakotaExampleForecastsFromTheLevelOf2020() {
        RealData.file(NET_MIGRATION);
        String folder = RealData.file(PLAINS).getParent().toString();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream original = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            NorthDakota.main(new String[] {folder});
        } finally {
            System.setOut(original);
        }

        List<String> lines = printed.toString(StandardCharsets.UTF_8).lines().toList();
        lines.forEach(System.out::println);
        assertThat(lines).hasSize(6);
        double[] first = Arrays.stream(lines.get(2).strip().split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(first[0]).isEqualTo(2021);
        // Net migration was 1,247, 634 and 577 in 2018-2020, and over 2,500 from 2022, which must not leak in.
        assertThat(first[2]).isBetween(450.0, 1250.0).isStrictlyBetween(first[1], first[3]);
        assertThat(first[4]).isEqualTo(Math.rint(0.75 * 453 + 0.25 * 2554));
    }

    private static List<YearlySeries> states() throws IOException {
        Path file = RealData.file(NET_MIGRATION);
        YearlySeriesReader reader = YearlySeriesReader.of("net_migration", YearBasis.JULY_TO_JUNE);
        List<YearlySeries> states = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf(',')))
                .distinct()
                .map(state -> reader.where("destination", state).read(file))
                .toList();
        assertThat(states).hasSize(51).noneMatch(series -> series.isKnown(2010));
        return states;
    }

    private static final class Coverage {
        private int cases;
        private int in50;
        private int in90;

        void add(SamplePaths paths, YearlySeries outcomes, int year) {
            if (outcomes.isKnown(year)) {
                double distance = Math.abs(paths.chanceAbove(year, outcomes.value(year)) - 0.5);
                cases++;
                in50 += distance <= 0.25 ? 1 : 0;
                in90 += distance <= 0.45 ? 1 : 0;
            }
        }

        double share90() {
            return (double) in90 / cases;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "n %d, 50%% %.2f, 90%% %.2f", cases, (double) in50 / cases, share90());
        }
    }
}
