package org.surgecast.corridor;

import java.util.List;
import java.util.function.Predicate;
import org.surgecast.ensemble.GradientBoosting;
import org.surgecast.ensemble.RandomForest;

/** The simulated world, and variations of it. */
final class Worlds {
    static final CorridorData DEMO = SimulatedWorld.demo();
    static final CorridorFitter QUICK = CorridorFitter.defaults()
            .withMember("forest", RandomForest.defaults().withTrees(5))
            .withMember("boosting", GradientBoosting.defaults().withRounds(15));

    interface FlowChange {
        double of(int period, int corridor, double flow);
    }

    private Worlds() {}

    static CorridorDataBuilder copy(FlowChange change, Predicate<String> keepColumn) {
        List<String> codes = DEMO.codes;
        CorridorDataBuilder copy = CorridorData.builder(codes);
        for (int from = 0; from < codes.size(); from++) {
            String origin = codes.get(from);
            copyCountry(
                    DEMO.countries,
                    from,
                    keepColumn,
                    (year, column, value) -> copy.country(origin, year, column, value));
            copyCountry(
                    DEMO.futures.get("high"),
                    from,
                    keepColumn,
                    (year, column, value) -> copy.future("high", origin, year, column, value));
            for (int to = 0; to < codes.size(); to++) {
                for (Period period : from == to ? List.<Period>of() : DEMO.observed) {
                    copy.flow(
                            origin,
                            codes.get(to),
                            period.start(),
                            change.of(
                                    period.start(),
                                    from * codes.size() + to,
                                    period.flows().at(from, to)));
                }
                for (String column :
                        DEMO.pairs.keySet().stream().filter(keepColumn).toList()) {
                    copy.pair(
                            origin,
                            codes.get(to),
                            column,
                            DEMO.pairs.get(column).at(from, to));
                }
                copy.stock(origin, codes.get(to), 1990, DEMO.stocks.get(1990).at(from, to));
            }
        }
        return copy;
    }

    static CorridorDataBuilder copy() {
        return copy((period, corridor, flow) -> flow, column -> true);
    }

    /** Rows of a matrix, whose diagonal may be filled. */
    static Matrix matrix(double[]... rows) {
        Matrix matrix = new Matrix(rows.length);
        for (int cell = 0; cell < rows.length * rows.length; cell++) {
            matrix.set(cell / rows.length, cell % rows.length, rows[cell / rows.length][cell % rows.length]);
        }
        return matrix;
    }

    static double[] row(double... values) {
        return values;
    }

    private interface Sink {
        void accept(int year, String column, double value);
    }

    private static void copyCountry(CountryTable table, int country, Predicate<String> keepColumn, Sink sink) {
        table.columns().stream()
                .filter(keepColumn)
                .forEach(column -> table.years(column)
                        .forEach(year -> sink.accept(year, column, table.at(column, year, country))));
    }
}
