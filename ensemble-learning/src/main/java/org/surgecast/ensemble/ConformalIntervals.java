package org.surgecast.ensemble;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.ensemble.internal.SavedForm;
import org.surgecast.internal.Checks;

/**
 * Split conformal prediction intervals in four Mondrian bins by predicted size: 0 zero, 1 low, 2 medium, 3 high.
 *
 * <p>The centre is the prediction plus its bin's median residual (observed − predicted). Of the bin's n residuals,
 * centred on that median, the upper end adds the one of rank r = ⌈(n + 1)(1 + level) / 2⌉ and the lower end the one of
 * rank n + 1 − r. If new rows are exchangeable with the calibration rows and the bins' limits are fixed, each bin is
 * covered at least as often as the level says. Drift over time breaks that promise.
 *
 * <p>A bin with too few residuals for a 90% interval borrows its neighbours', and {@link #notes()} says so. A level
 * whose rank still exceeds n is refused. Every query takes constant time. Immutable.
 */
public final class ConformalIntervals {
    static final int BINS = 4;

    private static final List<String> BIN_NAMES = List.of("zero", "low", "medium", "high");
    private static final int ENOUGH_FOR_90_PERCENT = 19;
    /** Keeps a rank that is whole in decimals from being rounded up. */
    private static final double BELOW_ROUNDING = 1 - 1e-14;

    private final double[] limits;
    private final List<double[]> residuals;
    private final List<String> notes;

    private ConformalIntervals(double[] limits, List<double[]> residuals, List<String> notes) {
        this.limits = limits;
        this.residuals = residuals;
        this.notes = notes;
    }

    /**
     * Calibrates on predictions made without sight of their own rows. Those below {@code zeroBelow} form the zero bin,
     * and the rest are split at their terciles.
     */
    public static ConformalIntervals calibrate(double[] predicted, double[] observed, double zeroBelow) {
        Checks.finite("the limit of the zero bin", zeroBelow);
        checkRows(predicted, observed);
        double[] rest = Arrays.stream(predicted)
                .filter(value -> value >= zeroBelow)
                .sorted()
                .toArray();
        double[] limits = {zeroBelow, zeroBelow, zeroBelow};
        if (rest.length > 0) {
            limits[1] = rest[rest.length / 3];
            limits[2] = rest[(int) (2L * rest.length / 3)];
        }
        return calibrate(predicted, observed, limits);
    }

    /** Calibrates with three ascending limits: the least prediction of the low, the medium and the high bin. */
    public static ConformalIntervals calibrate(double[] predicted, double[] observed, double[] binLimits) {
        double[] limits = checkLimits(binLimits.clone());
        checkRows(predicted, observed);
        List<double[]> own = IntStream.range(0, BINS)
                .mapToObj(bin -> IntStream.range(0, predicted.length)
                        .filter(row -> bin(limits, predicted[row]) == bin)
                        .mapToDouble(row -> observed[row] - predicted[row])
                        .toArray())
                .toList();
        List<double[]> residuals = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            residuals.add(pooled(own, bin, notes));
        }
        return new ConformalIntervals(limits, residuals, List.copyOf(notes));
    }

    /** The bin of a prediction, from 0 to 3. */
    public int bin(double predicted) {
        return bin(limits, Checks.finite("the prediction", predicted));
    }

    /** The names of the bins, by their numbers. */
    public List<String> binNames() {
        return BIN_NAMES;
    }

    /** The least prediction of the low, the medium and the high bin. */
    public double[] binLimits() {
        return limits.clone();
    }

    /** The prediction plus its bin's median residual. It lies within the interval of every level. */
    public double centre(double predicted) {
        double[] sorted = residuals.get(bin(predicted));
        return predicted + (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /**
     * The lower end of the central interval at a level such as 0.9. It may be negative.
     *
     * @throws InvalidInputException if the bin has too few residuals for this level
     */
    public double lower(double predicted, double level) {
        int bin = bin(predicted);
        double[] sorted = residuals.get(bin);
        return predicted + sorted[sorted.length - upperRank(bin, level)];
    }

    /**
     * The upper end of the central interval at a level such as 0.9.
     *
     * @throws InvalidInputException if the bin has too few residuals for this level
     */
    public double upper(double predicted, double level) {
        int bin = bin(predicted);
        return predicted + residuals.get(bin)[upperRank(bin, level) - 1];
    }

    /** The bin's residual, not centred, at a quantile from 0 to 1. A uniform u draws each one equally often. */
    public double residual(int bin, double u) {
        double[] sorted = residuals.get(Checks.between("the bin", bin, 0, BINS - 1));
        return sorted[Math.min(sorted.length - 1, (int) (Checks.probability("the quantile", u) * sorted.length))];
    }

    /** A sentence for each bin that had too few residuals of its own. */
    public List<String> notes() {
        return notes;
    }

    /** Saves the intervals, as {@link Regressors#write} saves a fit. */
    public void write(OutputStream out) throws IOException {
        SavedForm.writeChecked(out, checked -> {
            SavedForm.writeNumbers(checked, limits);
            for (double[] sorted : residuals) {
                SavedForm.writeNumbers(checked, sorted);
            }
            SavedForm.writeNames(checked, notes);
        });
    }

    /**
     * Loads what {@link #write} saved.
     *
     * @throws InvalidInputException if the bytes are damaged, cut short or of a newer version
     */
    public static ConformalIntervals read(InputStream in) throws IOException {
        return SavedForm.readChecked(in, checked -> {
            double[] limits = checkLimits(SavedForm.readNumbers(checked));
            List<double[]> residuals = new ArrayList<>();
            for (int bin = 0; bin < BINS; bin++) {
                double[] sorted = SavedForm.readNumbers(checked);
                SavedForm.require(sorted.length > 0 && ascends(sorted), "a bin's residuals are absent or unsorted");
                residuals.add(sorted);
            }
            return new ConformalIntervals(limits, residuals, SavedForm.readNames(checked));
        });
    }

    private int upperRank(int bin, double level) {
        int count = residuals.get(bin).length;
        double share = (1 + Checks.level("the level", level)) / 2;
        int rank = (int) Math.ceil((count + 1.0) * share * BELOW_ROUNDING);
        if (rank > count) {
            throw new InvalidInputException("an interval at level " + level + " needs the residual of rank " + rank
                    + ", but the " + BIN_NAMES.get(bin) + " bin has only " + count
                    + ": calibrate on more rows, or lower the level");
        }
        return Math.max(rank, count / 2 + 1);
    }

    /** Widens a thin bin by the nearest ones, the higher first because its errors tend to be the larger. */
    private static double[] pooled(List<double[]> own, int bin, List<String> notes) {
        List<Integer> byDistance = IntStream.range(0, BINS)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> Math.abs(other - bin - 0.25)))
                .toList();
        List<Integer> used = new ArrayList<>();
        int count = 0;
        for (int other : byDistance) {
            if (count < ENOUGH_FOR_90_PERCENT && own.get(other).length > 0) {
                used.add(other);
                count += own.get(other).length;
            }
        }
        if (own.get(bin).length < ENOUGH_FOR_90_PERCENT) {
            notes.add("The " + BIN_NAMES.get(bin) + " bin has " + own.get(bin).length + " of the "
                    + ENOUGH_FOR_90_PERCENT + " calibration rows that a 90% interval needs. It uses the " + count
                    + " pooled from: "
                    + String.join(", ", used.stream().map(BIN_NAMES::get).toList())
                    + ". Its own coverage is not assured.");
        }
        return used.stream()
                .map(own::get)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
    }

    private static int bin(double[] limits, double predicted) {
        int bin = 0;
        while (bin < limits.length && predicted >= limits[bin]) {
            bin++;
        }
        return bin;
    }

    private static double[] checkLimits(double[] limits) {
        if (limits.length != BINS - 1 || !Arrays.stream(limits).allMatch(Double::isFinite) || !ascends(limits)) {
            throw new InvalidInputException("the bins need three finite limits in ascending order, but have "
                    + (limits.length > BINS ? String.valueOf(limits.length) : Arrays.toString(limits)));
        }
        return limits;
    }

    private static boolean ascends(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i - 1] <= values[i]);
    }

    private static void checkRows(double[] predicted, double[] observed) {
        Checks.atLeast("the number of calibration rows", predicted.length, 1);
        Checks.between("the number of observed values", observed.length, predicted.length, predicted.length);
        for (int row = 0; row < predicted.length; row++) {
            if (!Double.isFinite(observed[row] - predicted[row])) {
                throw new InvalidInputException("calibration row " + (row + 1) + " has no finite residual: predicted "
                        + predicted[row] + ", observed " + observed[row]);
            }
        }
    }
}
