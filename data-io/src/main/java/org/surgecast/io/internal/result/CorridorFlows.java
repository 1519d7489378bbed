package org.surgecast.io.internal.result;

import java.util.Arrays;
import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.FlowInterval;
import org.surgecast.corridor.Projection;
import org.surgecast.internal.Checks;

/**
 * Projected corridors as a table. One that reaches the least flow anywhere is listed everywhere, so that no series has
 * gaps. Each origin's other corridors are summed in one row.
 */
public final class CorridorFlows {
    /** Just under what a spreadsheet opens. */
    public static final int MOST_ROWS = 1_000_000;

    private static final String OTHERS = "(others)";
    private static final int[] ROUND_NUMBERS = {1, 2, 5};

    private final List<Projection> runs;
    private final List<String> codes;
    /** By origin and destination, the largest flow in any projection and period. */
    private final double[][] peaks;

    public CorridorFlows(List<Projection> runs) {
        Checks.atLeast("the number of projections", runs.size(), 1);
        this.runs = runs;
        codes = runs.get(0).countries();
        peaks = new double[codes.size()][codes.size()];
        for (Projection run : runs) {
            if (!run.countries().equals(codes)) {
                throw new InvalidInputException(run + " has other countries than " + runs.get(0));
            }
            run.periods().forEach(period -> raisePeaks(run, period));
        }
    }

    /** By origin and destination. The array is shared, not copied. */
    public double[][] peaks() {
        return peaks;
    }

    /** The lowest of 0, 1, 2, 5, 10, 20 and so on that leaves at most so many rows, or else lists no corridor. */
    public double minFlowFor(long mostRows) {
        long periods = runs.stream().mapToLong(run -> run.periods().size()).sum();
        long room = Math.max(0, mostRows / periods - codes.size());
        if ((long) codes.size() * (codes.size() - 1) * periods <= mostRows) {
            return 0;
        }
        for (long power = 1; ; power *= 10) {
            for (int round : ROUND_NUMBERS) {
                double least = (double) round * power;
                if (Arrays.stream(peaks)
                                .flatMapToDouble(Arrays::stream)
                                .filter(peak -> peak >= least)
                                .count()
                        <= room) {
                    return least;
                }
            }
        }
    }

    public ResultTable table(double minFlow) {
        String header = "pathway,scenario,origin,destination,period,flow,lower50,upper50,lower90,upper90,displaced";
        return new ResultTable(ResultFile.CORRIDOR_FLOWS, header, table -> {
            for (Projection run : runs) {
                for (int period : run.periods()) {
                    for (int origin = 0; origin < codes.size(); origin++) {
                        addOrigin(run, period, origin, minFlow, table);
                    }
                }
            }
        });
    }

    private void raisePeaks(Projection run, int period) {
        for (int from = 0; from < codes.size(); from++) {
            for (int to = 0; to < codes.size(); to++) {
                peaks[from][to] = Math.max(peaks[from][to], run.flow(codes.get(from), codes.get(to), period));
            }
        }
    }

    private void addOrigin(Projection run, int period, int from, double minFlow, ResultTable.Rows table) {
        String origin = codes.get(from);
        boolean anyOthers = false;
        double others = 0;
        double othersDisplaced = 0;
        for (int to = 0; to < codes.size(); to++) {
            if (to == from) {
                continue;
            }
            String destination = codes.get(to);
            double flow = run.flow(origin, destination, period);
            double displaced = run.displaced(origin, destination, period);
            if (peaks[from][to] < minFlow) {
                anyOthers = true;
                others += flow;
                othersDisplaced += displaced;
                continue;
            }
            FlowInterval narrow = run.flowInterval(origin, destination, period, 0.5);
            FlowInterval wide = run.flowInterval(origin, destination, period, 0.9);
            addRow(
                    table,
                    run,
                    origin,
                    destination,
                    period,
                    flow,
                    narrow.lower(),
                    narrow.upper(),
                    wide.lower(),
                    wide.upper(),
                    displaced);
        }
        if (anyOthers) {
            double none = Double.NaN;
            addRow(table, run, origin, OTHERS, period, others, none, none, none, none, othersDisplaced);
        }
    }

    /** Two decimals halve the file, and are far finer than any projection. */
    private static void addRow(
            ResultTable.Rows table, Projection run, String origin, String destination, int period, double... people) {
        Object[] keys = {run.pathway(), run.scenario().name(), origin, destination, period};
        Object[] cells = Arrays.copyOf(keys, keys.length + people.length);
        for (int i = 0; i < people.length; i++) {
            cells[keys.length + i] = Math.rint(100 * people[i]) / 100;
        }
        table.row(cells);
    }
}
