package org.surgecast.survival.evaluation;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;

/**
 * Scores a model's predictions against what happened.
 *
 * <p>A horizon is a span after each row's own entry, and predictions are conditional on reaching that entry. So on
 * yearly (age − 1, age] rows a horizon of 1 scores each year's chance of ending. A row censored exactly at the horizon
 * has outlasted it. Scores are computed when asked for. Immutable.
 */
public final class Evaluation {
    private final Predictions predictions;

    private Evaluation(Predictions predictions) {
        this.predictions = predictions;
    }

    /** Scores a model on these rows. Rows that it was fitted on flatter it: see {@link CrossValidation}. */
    public static Evaluation of(SurvivalModel model, SurvivalData data) {
        return of(Predictions.of(model, data));
    }

    /** Scores predictions that may come from several models. */
    public static Evaluation of(Predictions predictions) {
        return new Evaluation(predictions);
    }

    /** The predictions that are scored. */
    public Predictions predictions() {
        return predictions;
    }

    /** The same predictions for only the rows whose index passes the test, such as one fold or one age. */
    public Evaluation filter(IntPredicate keepRow) {
        return of(predictions.subset(
                IntStream.range(0, predictions.data().size()).filter(keepRow).toArray()));
    }

    /** How well the predictions order rows that are at risk together: {@link Concordance#timeDependent}. */
    public Concordance concordance() {
        return Concordance.timeDependent(predictions);
    }

    /**
     * The mean of (ended − predicted chance of ending)² within the horizon: 0 is perfect, and a guess of one half
     * scores 0.25.
     *
     * <p>Rows censored before the horizon have no outcome. The others weigh 1 / G, where G is the Kaplan–Meier chance
     * of staying uncensored long enough to show theirs. G is estimated from these rows, and assumes that censoring
     * depends on neither covariates nor entry. A horizon that no row outlasts is refused, unless the longest rows all
     * end.
     */
    public double brierScore(double horizon) {
        return BrierScore.of(new Horizon(predictions, horizon));
    }

    /**
     * Predicted and observed chances of ending within the horizon, in at most this many bins. Each bin must be followed
     * to the horizon, as for {@link #brierScore}.
     */
    public CalibrationTable calibration(double horizon, int bins) {
        return new CalibrationTable(new Horizon(predictions, horizon), bins);
    }

    @Override
    public String toString() {
        return "Evaluation[" + predictions.data() + "]";
    }
}
