package org.surgecast.corridor.internal.fitting;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.ensemble.ConformalIntervals;
import org.surgecast.internal.Checks;

/**
 * How far calibrated flows missed the period after their training, in log(1 + flow), and how fast that grew over
 * further periods. Steps count from 1.
 *
 * @param growth what each further step adds to the mean squared error, as a share of the first step's
 */
public record FlowErrors(ConformalIntervals corridors, TotalErrors outflows, TotalErrors inflows, double growth) {
    /** The predicted people at which the low, the medium and the high bin begin. */
    private static final double[] BIN_LIMITS = {1, 30, 1000};
    /** Older errors are those of models with little to learn from. */
    private static final int CALIBRATION_PERIODS = 2;

    private static final int CHECKED_STEPS = 4;
    private static final double FADING = 0.5;

    /** From the folds that had lags, and from the first so many periods alone. */
    public static FlowErrors of(Tables data, List<Fold> folds, int periods) {
        List<Fold> usable = folds.stream()
                .filter(fold -> fold.number() > 1 && fold.number() < periods)
                .toList();
        List<Fold> recent = usable.subList(Math.max(0, usable.size() - CALIBRATION_PERIODS), usable.size());
        List<Matrix> predicted = recent.stream().map(Fold::projected).toList();
        List<Matrix> observed = recent.stream()
                .map(fold -> data.observed().get(fold.number()).flows())
                .toList();
        double[] modelLogs = logs(predicted);
        double[] trueLogs = logs(observed);
        int[] known = IntStream.range(0, trueLogs.length)
                .filter(i -> !Double.isNaN(trueLogs[i]))
                .toArray();
        return new FlowErrors(
                ConformalIntervals.calibrate(
                        Arrays.stream(known).mapToDouble(i -> modelLogs[i]).toArray(),
                        Arrays.stream(known).mapToDouble(i -> trueLogs[i]).toArray(),
                        Arrays.stream(BIN_LIMITS).map(FastMath::log1p).toArray()),
                TotalErrors.of(predicted, observed, Matrix::outflows),
                TotalErrors.of(predicted, observed, Matrix::inflows),
                growth(data, usable, periods));
    }

    /** The factor on errors at a step. */
    public double widening(int step) {
        return Math.sqrt(1 + growth * (step - 1));
    }

    /**
     * The same for a corridor. Its share of its origin is held by its diaspora, so beyond the steps that a backtest can
     * check, each is assumed to add less than the one before.
     */
    public double wideningOfCorridor(int step) {
        double beyond = Math.max(0, step - CHECKED_STEPS);
        return Math.sqrt(1 + growth * (step - 1 - beyond + FADING * (1 - FastMath.pow(FADING, beyond)) / (1 - FADING)));
    }

    public int bin(double flow) {
        return corridors.bin(FastMath.log1p(flow));
    }

    /** The doubt is what else may move log(1 + flow) that far, independently. */
    public double lower(double flow, double widening, double level, double doubt) {
        double log = FastMath.log1p(flow);
        return widened(log, corridors.lower(log, level), widening, doubt);
    }

    public double upper(double flow, double widening, double level, double doubt) {
        double log = FastMath.log1p(flow);
        return widened(log, corridors.upper(log, level), widening, doubt);
    }

    /** The flow at a rank, from 0 to 1, among past errors. */
    public double flowAt(double flow, double widening, double rank, double doubt) {
        double log = FastMath.log1p(flow);
        return widened(log, log + corridors.residual(corridors.bin(log), rank), widening, doubt);
    }

    public List<String> notes() {
        return corridors.notes();
    }

    public void write(DataOutputStream out) throws IOException {
        corridors.write(out);
        outflows.write(out);
        inflows.write(out);
        out.writeDouble(growth);
    }

    public static FlowErrors read(DataInputStream in) throws IOException {
        return new FlowErrors(
                ConformalIntervals.read(in),
                TotalErrors.read(in),
                TotalErrors.read(in),
                Checks.notNegative("the growth of errors", in.readDouble()));
    }

    private double widened(double log, double bound, double widening, double doubt) {
        double centre = corridors.centre(log);
        double reach = widening * (bound - centre);
        return Math.max(0, FastMath.expm1(centre + Math.signum(reach) * Math.sqrt(reach * reach + doubt * doubt)));
    }

    /** The least-squares slope through the origin of each fold's later errors, relative to its first. */
    private static double growth(Tables data, List<Fold> folds, int periods) {
        double products = 0;
        double squares = 0;
        for (Fold fold : folds) {
            double first = meanSquare(data, fold, 0);
            for (int further = 1; first > 0 && fold.number() + further < periods; further++) {
                products += further * (meanSquare(data, fold, further) / first - 1);
                squares += further * further;
            }
        }
        // With no second step to learn from, errors add up as in a random walk.
        return squares == 0 || Double.isNaN(products) ? 1 : Math.max(0, products / squares);
    }

    private static double meanSquare(Tables data, Fold fold, int further) {
        double[] model = logs(List.of(fold.rolled().get(further)));
        double[] truth =
                logs(List.of(data.observed().get(fold.number() + further).flows()));
        return Samples.mean(
                IntStream.range(0, model.length).mapToDouble(i -> (truth[i] - model[i]) * (truth[i] - model[i])));
    }

    private static double[] logs(List<Matrix> matrices) {
        return matrices.stream()
                .flatMapToDouble(flows -> Arrays.stream(Matrix.byCorridor(flows.size(), flows::at)))
                .map(FastMath::log1p)
                .toArray();
    }
}
