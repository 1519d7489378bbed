package org.surgecast.survival.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;

/**
 * Predicted beside observed chances of ending within a horizon, for bins of rows with like predictions.
 *
 * <p>Bins have about equal weight. Rows with equal predictions stay together, so there may be fewer bins than were
 * asked for. The observed chance is one less the bin's Kaplan–Meier estimate, which allows for censoring; its 95%
 * interval takes the rows as independent. Immutable.
 */
public final class CalibrationTable {
    private final List<Bin> bins;

    CalibrationTable(Horizon horizon, int count) {
        Checks.atLeast("the number of bins", count, 1);
        double[] risks = horizon.risks;
        SurvivalData outcomes = horizon.outcomes;
        int[] rows = IntStream.range(0, risks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> risks[row]))
                .mapToInt(row -> row)
                .toArray();
        double total = Arrays.stream(rows).mapToDouble(outcomes::weight).sum();
        List<Bin> made = new ArrayList<>();
        double below = 0;
        int start = 0;
        int current = 0;
        int next = 0;
        while (next < rows.length) {
            int first = next;
            double tied = 0;
            while (next < rows.length && risks[rows[next]] == risks[rows[first]]) {
                tied += outcomes.weight(rows[next++]);
            }
            // Equal predictions go to the bin that holds their middle.
            int bin = Math.min(count - 1, (int) (count * (below + tied / 2) / total));
            if (bin > current && first > start) {
                made.add(new Bin(horizon, Arrays.copyOfRange(rows, start, first)));
                start = first;
            }
            current = bin;
            below += tied;
        }
        made.add(new Bin(horizon, Arrays.copyOfRange(rows, start, rows.length)));
        bins = List.copyOf(made);
    }

    /** The bins, from the lowest predictions to the highest. */
    public List<Bin> bins() {
        return bins;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n").add("   rows  predicted  observed  95% interval");
        bins.forEach(bin -> text.add(bin.toString()));
        return text.toString();
    }

    /** Rows with like predictions. Immutable. */
    public static final class Bin {
        private final int rows;
        private final double weight;
        private final double predicted;
        private final Estimate survival;

        private Bin(Horizon horizon, int[] members) {
            SurvivalData outcomes = horizon.outcomes;
            rows = members.length;
            weight = Arrays.stream(members).mapToDouble(outcomes::weight).sum();
            predicted = Arrays.stream(members)
                    .mapToDouble(row -> outcomes.weight(row) / weight * horizon.risks[row])
                    .sum();
            KaplanMeier curve = KaplanMeier.fit(outcomes.subset(members));
            double lastTime = curve.table().lastTime();
            if (curve.survival(lastTime) > 0 && Arrays.stream(members).noneMatch(horizon::outlasts)) {
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "no row of the bin with mean prediction %.3g is followed for the horizon of %s after its entry;"
                                + " use fewer bins or a shorter horizon",
                        predicted,
                        Checks.show(horizon.span)));
            }
            survival = curve.survivalEstimate(lastTime);
        }

        /** The number of rows. */
        public int rows() {
            return rows;
        }

        /** The sum of the rows' weights. */
        public double weight() {
            return weight;
        }

        /** The weighted mean of the predicted chances of ending. */
        public double predicted() {
            return predicted;
        }

        /** The observed chance of ending. */
        public double observed() {
            return 1 - survival.value();
        }

        /** The lower 95% limit of the observed chance. */
        public double lower() {
            return 1 - survival.upper();
        }

        /** The upper 95% limit of the observed chance. */
        public double upper() {
            return 1 - survival.lower();
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "%7d  %9.3f  %8.3f  %.3f to %.3f", rows, predicted, observed(), lower(), upper());
        }
    }
}
