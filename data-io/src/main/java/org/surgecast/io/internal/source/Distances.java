package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorDataBuilder;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** CEPII's GeoDist, or the latest year of each pair in its Gravity database. */
final class Distances {
    private static final List<String> COLUMNS = List.of("distance_km", "contiguous", "common_language", "colony");

    /** GeoDist is older than these countries or their codes. */
    private static final Map<String, String> STAND_INS = Map.of(
            "SCG", "YUG", "SRB", "YUG", "MNE", "YUG", "XKX", "YUG", "SUD", "SDN", "SSD", "SDN", "CUW", "ANT", "SXM",
            "ANT", "BES", "ANT");

    private record Pair(String origin, String destination) {
        @Override
        public String toString() {
            return origin + " to " + destination;
        }
    }

    private final Map<Pair, double[]> values = new HashMap<>();
    private final Set<String> listed = new HashSet<>();

    private Distances() {}

    static void add(Path file, Census census, CorridorDataBuilder data, Reading reading) {
        Distances distances = new Distances();
        reading.read(file, Headings.naming("iso_o", "iso_d").or(Headings.naming("iso3_o", "iso3_d")), distances::read);
        if (Collections.disjoint(distances.listed, census.codes())) {
            throw new InvalidInputException(file + ": there is no distance for any country that has flows");
        }
        distances.addTo(data, census, reading);
    }

    private void read(Table table) {
        int origin = Reading.column(table, "iso_o", "iso3_o");
        int destination = Reading.column(table, "iso_d", "iso3_d");
        int distance = table.column("dist");
        int year = Reading.has(table, "year") ? table.column("year") : -1;
        NumberRows<Pair> rows = new NumberRows<>(
                table,
                List.of(
                        distance,
                        table.column("contig"),
                        table.column("comlang_off"),
                        Reading.column(table, "colony", "col_dep_ever")));
        Map<Pair, Integer> latest = new HashMap<>();
        table.forEachRow(cells -> {
            // Gravity has empty rows for the years in which a country did not exist.
            if (year >= 0 && NumberRows.isUnknown(cells.get(distance))) {
                return;
            }
            Pair pair = new Pair(Reading.code(table, cells, origin), Reading.code(table, cells, destination));
            if (year < 0) {
                rows.add(pair, cells);
            } else if (Years.in(table, cells, year) > latest.getOrDefault(pair, 0)) {
                latest.put(pair, Years.in(table, cells, year));
                rows.replace(pair, cells);
            }
        });
        if (year >= 0) {
            table.account().note(Kind.ASSUMED, "each pair is as in its latest year with a distance");
        }
        rows.forEach((pair, row) -> {
            if (row[0] < 0 || Arrays.stream(row).skip(1).anyMatch(flag -> flag < 0 || flag > 1)) {
                throw new InvalidInputException(pair + " has a negative distance, or a tie that is not 0 or 1");
            }
            values.put(pair, row);
            Collections.addAll(listed, pair.origin(), pair.destination());
        });
    }

    private void addTo(CorridorDataBuilder data, Census census, Reading reading) {
        Set<String> codes = census.codes();
        Set<String> unused = new TreeSet<>(listed);
        codes.forEach(code -> unused.remove(standIn(code)));
        reading.note(Kind.SKIPPED, "the distances of places without flows or population", unused);
        for (String origin : codes) {
            for (String destination : codes) {
                double[] row = between(origin, destination);
                for (int i = 0; i < row.length; i++) {
                    data.pair(origin, destination, COLUMNS.get(i), row[i]);
                }
            }
        }
        reading.note(
                Kind.ASSUMED,
                "countries that take the distances, borders and ties of another code",
                codes.stream()
                        .filter(code -> !listed.contains(code) && listed.contains(standIn(code)))
                        .map(code -> census.names.describe(code) + " as " + standIn(code))
                        .toList());
        census.note(
                Kind.UNKNOWN,
                "countries without distances",
                codes.stream().filter(code -> !listed.contains(standIn(code))).collect(Collectors.toSet()));
        Predicate<Flows.Move> lacking = move -> Stream.of(move.origin(), move.destination())
                        .allMatch(code -> codes.contains(code) && listed.contains(standIn(code)))
                && Arrays.stream(between(move.origin(), move.destination()))
                        .limit(1)
                        .allMatch(Double::isNaN);
        List<String> corridors = census.flows.people.keySet().stream()
                .filter(lacking)
                .map(move -> move.origin() + " to " + move.destination())
                .distinct()
                .toList();
        if (!corridors.isEmpty()) {
            reading.note(
                    Kind.UNKNOWN,
                    "other corridors without a distance, with " + census.flows.share(lacking) + " (" + corridors.size()
                            + "): " + Text.list(corridors));
        }
    }

    /** Empty if unknown, as between two parts of one former country. */
    private double[] between(String origin, String destination) {
        Pair pair = new Pair(standIn(origin), standIn(destination));
        return pair.origin().equals(pair.destination()) ? new double[0] : values.getOrDefault(pair, new double[0]);
    }

    private String standIn(String code) {
        return listed.contains(code) ? code : STAND_INS.getOrDefault(code, code);
    }
}
