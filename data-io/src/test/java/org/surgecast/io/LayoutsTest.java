package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.io.Fixtures.monthsOf;
import static org.surgecast.io.Fixtures.read;
import static org.surgecast.io.Fixtures.rowsOf;

import java.io.IOException;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

/** One panel in many layouts, and what the reader asks when it cannot tell. */
class LayoutsTest {
    private static final List<String> DESTINATIONS = List.of("Ohio", "Utah", "Iowa");
    private static final List<String> ORIGINS = List.of("Iraq", "Somalia", "Cuba");

    private enum Shape {
        LONG,
        YEAR_AND_MONTH,
        MONTHS_ACROSS,
        YEARS_OVER_MONTHS,
        YEARS_DOWN,
        ORIGINS_ACROSS,
        SDMX
    }

    private enum Names {
        REPEATED,
        ONCE,
        SUBTOTAL_BELOW,
        SUBTOTAL_ABOVE
    }

    @Property(tries = 200, seed = "1")
    void oneMonthlyPanelInAnyLayoutIsTheSamePanel(@ForAll long seed, @ForAll Shape shape, @ForAll Names names)
            throws IOException {
        Random random = new Random(seed);
        YearMonth first = YearMonth.of(2015 + random.nextInt(5), 1);
        List<YearMonth> months = Stream.iterate(first, month -> month.plusMonths(1))
                .limit(13 + random.nextInt(20))
                .toList();
        Map<List<Object>, Integer> counts = new HashMap<>();
        PanelBuilder builder = ArrivalsPanel.builder();
        for (String destination : DESTINATIONS) {
            for (String origin : ORIGINS) {
                for (YearMonth month : months) {
                    counts.put(List.of(destination, origin, month), random.nextInt(1 << random.nextInt(14)));
                    builder.add(destination, origin, month, counts.get(List.of(destination, origin, month)));
                }
            }
        }
        String pattern = List.of("uuuu-MM", "uuuu'M'MM", "MMM uuuu", "MM/uuuu", "uuuu-MM-01", "MMMM uuuu")
                .get(random.nextInt(6));
        List<String> rows =
                new Writing(months, counts, DateTimeFormatter.ofPattern(pattern, Locale.US), names).rows(shape);
        String text = (random.nextBoolean() ? "Arrivals by month\n\n" : "")
                + String.join("\n", rows)
                + (random.nextBoolean() ? "\nSource: made up" : "");

        ArrivalsPanel panel = (random.nextBoolean()
                        ? read(text)
                        : read(PanelReader.defaults(), Fixtures.xlsx(Fixtures.sheet(text))))
                .panel();

        ArrivalsPanel expected = builder.build();
        assertThat(panel).as(text).isEqualTo(expected);
        assertThat(panel.periods()).isEqualTo(expected.periods());
        expected.series()
                .forEach(series ->
                        assertThat(panel.series(series.key()).byPeriod()).isEqualTo(series.byPeriod()));
    }

    @Test
    void subtotalsInTheSameColumnAreKnownByTheirCounts() {
        String file = "Nationality,2022,2023\nNorthland,40,60\nAravia,10,20\nBorduria,30,40\nSouthland,12,14\n"
                + "Carpania,5,6\nDrasnia,7,8\nGrand Total,52,74\n";

        assertThat(read(file).panel().origins()).containsExactly("Aravia", "Borduria", "Carpania", "Drasnia");
        assertThatThrownBy(() ->
                        read("origin,2022,2023\nA,10,10\nB,25,25\nC,15,15\nE,80,80\nD,40,40\nF,30,30\nTotal,100,100\n"))
                .hasMessageContaining("some are sums of others");
    }

    @Test
    void regionsStandBesidePlacesIfTheTotalNeedsThem() {
        assertThat(read("Year,Africa,Near East,Kosovo,Total\n2022,100,50,5,155\n")
                        .panel()
                        .origins())
                .containsExactly("Africa", "Kosovo", "Near East");
    }

    @Test
    void sharesBesideCountsAreLeftOutAndOtherMeasuresAreAskedFor() {
        assertThat(rowsOf(read("origin,2022,,2023,\n,Number,%,Number,%\nA,5,50,6,60\n")))
                .containsExactly("All,A,2022,5", "All,A,2023,6");
        String file = "origin,2022,,2023,\n,Applied,Granted,Applied,Granted\nA,5,1,6,2\n";
        assertThatThrownBy(() -> read(file)).hasMessageContaining("--where \"subheadings=Applied\"");
        assertThat(rowsOf(read(PanelReader.defaults().where("subheadings", "Applied"), file)))
                .containsExactly("All,A,2022,5", "All,A,2023,6");
    }

    @Test
    void sexesOverYearsAndNumberedQuartersAreJoined() {
        assertThat(rowsOf(read(",Men,,Women,\norigin,2022,2023,2022,2023\nA,1,2,10,20\n")))
                .containsExactly("All,A,2022,11", "All,A,2023,22");
        assertThat(monthsOf(read("origin,2022,,,,2023\n,1,2,3,4,1\nA,5,6,7,8,9\n")))
                .endsWith("All,A,2022-Q4,8", "All,A,2023-Q1,9");
    }

    @Test
    void aTotalOfSexesAcrossIsTheCount() {
        assertThat(rowsOf(read("Year,Men,Women,Total\n2022,1,2,3\n"))).containsExactly("All,All,2022,3");
    }

    @Test
    void unknownHeadingsAreAskedAbout() {
        String file = "Year,Aravia,Borduria\n2022,1,2\n";

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("--count-column", "--origin-column headings");
        assertThat(rowsOf(read(PanelReader.defaults().withOriginColumn("headings"), file)))
                .containsExactly("All,Aravia,2022,1", "All,Borduria,2022,2");
    }

    @Test
    void countriesUnderAnyHeadingAreNotMerged() {
        assertThat(read("LOC,nationality,year,value\nFrance,Iraq,2022,1\nSpain,Iraq,2022,2\n")
                        .panel()
                        .destinations())
                .containsExactly("France", "Spain");
    }

    @Test
    void oneMessageHasEveryChoiceAndNoneThatWouldCountTwice() {
        String file = "geo,unit: Unit,applicant,year,value\nDE,RT: Rate,FRST,2022,1.5\nDE,PER:"
                + " Person,TOTAL,2022,9\nDE,PER: Person,FRST,2022,8\n";

        assertThatThrownBy(() -> read(file))
                .hasMessageContaining("--where \"unit: Unit=PER: Person\" --where \"applicant=TOTAL\"")
                .hasMessageNotContaining("--sum-over");
        assertThat(rowsOf(read(PanelReader.defaults().where("unit", "PER").where("applicant", "FRST"), file)))
                .containsExactly("DE,All,2022,8");
        assertThatThrownBy(() -> read("Type,origin,year,value\nImmigrants,A,2022,5\nEmigrants,A,2022,3\n"))
                .hasMessageContaining("--where \"Type=Immigrants\"");
    }

    @Test
    void unitsAndCodesAreTranslated() {
        assertThat(rowsOf(read("geo,TIME_PERIOD,OBS_VALUE,UNIT_MULT\nDE,2022,1.1,3\n")))
                .containsExactly("DE,All,2022,1100");
        assertThat(rowsOf(read("Arrivals (thousands)\nyear,arrivals\n2022,1.5\n")))
                .containsExactly("All,All,2022,1500");
        assertThat(rowsOf(read("year,coo,coa,applied\n2022,SYR,AUS,5\n"))).containsExactly("AUT,SYR,2022,5");
        assertThat(rowsOf(read("year,coo_iso,coa_iso,applied\n2022,SYR,AUS,5\n")))
                .containsExactly("AUS,SYR,2022,5");
    }

    @Test
    void aCitySpeltTwoWaysIsTwoParts() {
        assertThat(rowsOf(
                        read("state,origin,city,year,count\nOhio,Iraq,New  Town,2022,5\nOhio,Iraq,New Town,2022,2\n")))
                .containsExactly("Ohio,Iraq,2022,7");
    }

    private record Writing(
            List<YearMonth> months, Map<List<Object>, Integer> counts, DateTimeFormatter format, Names names) {
        List<String> rows(Shape shape) {
            List<String> rows = new ArrayList<>();
            List<Integer> years =
                    months.stream().map(YearMonth::getYear).distinct().toList();
            switch (shape) {
                case LONG ->
                    eachCount(
                            rows,
                            "destination,origin,month,arrivals",
                            (key, month) -> key + "," + format.format(month));
                case YEAR_AND_MONTH ->
                    eachCount(
                            rows,
                            "State,Nationality,Yr,Mon,Persons",
                            (key, month) -> key + "," + month.getYear() + "," + month.getMonth());
                case SDMX ->
                    eachCount(
                            rows,
                            "geo: Reporter,citizen: Citizenship,sex: Sex,TIME_PERIOD: Time,OBS_VALUE: Value",
                            (key, month) -> key + ",T: Total," + month);
                case MONTHS_ACROSS -> {
                    rows.add("Destination,Origin," + each(months, format::format));
                    pivot(rows, count -> each(months, count::applyAsInt));
                }
                case YEARS_OVER_MONTHS -> {
                    rows.add("Destination,Origin," + each(years, year -> year + ",".repeat(in(year).size())));
                    rows.add(",,"
                            + each(
                                    years,
                                    year -> each(
                                                    in(year),
                                                    month -> month.getMonth()
                                                            .name()
                                                            .substring(0, 3)) + "," + year + " Total"));
                    pivot(
                            rows,
                            count -> each(
                                    years,
                                    year -> each(in(year), count::applyAsInt) + ","
                                            + in(year).stream().mapToInt(count).sum()));
                }
                case YEARS_DOWN -> {
                    rows.add("Destination,Origin,Year," + each(List.of(Month.values()), Month::name));
                    DESTINATIONS.forEach(destination -> ORIGINS.forEach(origin ->
                            years.forEach(year -> rows.add(destination + "," + origin + "," + year + ","
                                    + each(in(year), month -> counts.get(List.of(destination, origin, month)))
                                    + ",".repeat(12 - in(year).size())))));
                }
                case ORIGINS_ACROSS -> {
                    rows.add("Destination,Month," + String.join(",", ORIGINS));
                    DESTINATIONS.forEach(destination -> months.forEach(month ->
                            rows.add((names == Names.REPEATED || month.equals(months.get(0)) ? destination : "") + ","
                                    + format.format(month) + ","
                                    + each(ORIGINS, origin -> counts.get(List.of(destination, origin, month))))));
                }
            }
            return rows;
        }

        private void eachCount(List<String> rows, String header, BiFunction<String, YearMonth, String> keys) {
            rows.add(header);
            counts.forEach((key, count) ->
                    rows.add(keys.apply(key.get(0) + "," + key.get(1), (YearMonth) key.get(2)) + "," + count));
        }

        private void pivot(List<String> rows, Function<ToIntFunction<YearMonth>, String> cells) {
            for (String destination : DESTINATIONS) {
                String subtotal = ",,"
                        + cells.apply(month -> ORIGINS.stream()
                                .mapToInt(origin -> counts.get(List.of(destination, origin, month)))
                                .sum());
                rows.addAll(names == Names.SUBTOTAL_ABOVE ? List.of(destination + subtotal) : List.of());
                for (String origin : ORIGINS) {
                    boolean named =
                            names == Names.REPEATED || (names != Names.SUBTOTAL_ABOVE && origin.equals(ORIGINS.get(0)));
                    rows.add((named ? destination : "") + "," + origin + ","
                            + cells.apply(month -> counts.get(List.of(destination, origin, month))));
                }
                rows.addAll(names == Names.SUBTOTAL_BELOW ? List.of(destination + " Total" + subtotal) : List.of());
            }
        }

        private List<YearMonth> in(int year) {
            return months.stream().filter(month -> month.getYear() == year).toList();
        }

        private static <T> String each(List<T> items, Function<T, Object> cell) {
            return items.stream().map(cell).map(String::valueOf).collect(Collectors.joining(","));
        }
    }
}
