package org.surgecast.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.FeatureTable;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.corridor.internal.fitting.CountryTrends;
import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.corridor.internal.fitting.Fold;
import org.surgecast.corridor.internal.future.Pathway;
import org.surgecast.ensemble.Features;
import org.surgecast.ensemble.FittedRegressor;
import org.surgecast.ensemble.StackedRegressor;

/**
 * Trains on ever more periods, in order. Fold k trains on the first k periods, and its weights come from how earlier
 * folds predicted those same periods, so nothing of a test period reaches it.
 */
final class ExpandingWindow {
    private static final int FEWEST_PERIODS = 3;
    private static final int TREND_PERIODS = 3;

    /** Rows of features with their targets, none of which is unknown. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Rows(Features features, double[] targets) {
        static Rows known(Features features, double[] targets, double[] alsoNeeded) {
            int[] kept = IntStream.range(0, targets.length)
                    .filter(row -> !Double.isNaN(targets[row] + alsoNeeded[row]))
                    .toArray();
            return new Rows(
                    features.subset(kept),
                    Arrays.stream(kept).mapToDouble(row -> targets[row]).toArray());
        }

        static Rows concat(List<Rows> parts) {
            return new Rows(
                    Features.concat(parts.stream().map(Rows::features).toList()),
                    parts.stream()
                            .flatMapToDouble(part -> Arrays.stream(part.targets()))
                            .toArray());
        }
    }

    private final CorridorFitter fitter;
    private final CorridorData source;
    private final Tables data;
    private final List<FlowHistory> histories;
    private final int periods;
    /** The members' predictions of the period after their training, from each fold so far that had lags. */
    private final List<Rows> outOfFold = new ArrayList<>();

    ExpandingWindow(CorridorFitter fitter, CorridorData source) {
        this.fitter = fitter;
        this.source = source;
        this.data = source.tables;
        this.histories = FlowHistory.observed(data);
        this.periods = data.observed().size();
        if (periods < FEWEST_PERIODS) {
            throw new InvalidInputException(
                    "corridors need flows in at least " + FEWEST_PERIODS + " periods, but have " + data.periods());
        }
    }

    CorridorValidation validation() {
        List<Fold> folds = new ArrayList<>();
        for (int number = 1; number < periods; number++) {
            Progress.report(fitter.progress(), "folds", number - 1, periods - 1);
            folds.add(fold(number, periods));
        }
        Progress.report(fitter.progress(), "folds", periods - 1, periods - 1);
        return new CorridorValidation(source, histories, folds);
    }

    CorridorModel model() {
        List<Fold> folds = new ArrayList<>();
        for (int number = 2; number < periods; number++) {
            Progress.report(fitter.progress(), "folds", number - 2, periods - 1);
            folds.add(fold(number, number + 1));
        }
        Progress.report(fitter.progress(), "folds", periods - 2, periods - 1);
        Trained trained = train(periods);
        Progress.report(fitter.progress(), "folds", periods - 1, periods - 1);
        FlowErrors errors = FlowErrors.of(data, folds, periods);
        return new CorridorModel(
                trained,
                errors,
                fitter.provenance(source),
                Stream.concat(data.notes().stream(), errors.notes().stream()).toList());
    }

    /** Rolls forward through all later periods, but predicts from observed lags only those before the one given. */
    private Fold fold(int number, int observedLagsUntil) {
        Trained trained = train(number);
        List<Features> predictions = new ArrayList<>();
        for (int test = number; test < observedLagsUntil; test++) {
            Features features = features(test, trained.thresholds());
            Features members = trained.stack().memberPredictions(features);
            predictions.add(members.with(Fold.STACK, trained.stack().combine(members)));
            if (test == number && number > 1) {
                outOfFold.add(
                        Rows.known(members, data.observed().get(test).targets(), features.column(FeatureTable.LAG)));
            }
        }
        List<Matrix> rolled = new ArrayList<>();
        Roll roll = new Roll(trained, data, number);
        for (Period period : data.observed().subList(number, periods)) {
            rolled.add(roll.next(trained.circumstances(data, period), Matrix.unknown(period.size()))
                    .matrix());
        }
        Period next = data.observed().get(number);
        Circumstances unforeseen =
                Pathway.held(data, data.observed().subList(0, number), next.countries(), trained.thresholds());
        unforeseen.put(Columns.POPULATION, i -> next.populations()[i]);
        Matrix projected = new Roll(trained, data, number)
                .next(unforeseen, Matrix.unknown(next.size()))
                .matrix();
        return new Fold(number, trained.stack().weights(), predictions, rolled, projected);
    }

    private Trained train(int count) {
        Map<Shock, Double> thresholds =
                Circumstances.thresholds(data, data.observed().subList(0, count));
        boolean onlyWithLags = count > 1 && fitter.needsLags();
        List<Features> tables = new ArrayList<>();
        List<Rows> parts = new ArrayList<>();
        for (int period = onlyWithLags ? 1 : 0; period < count; period++) {
            Features features = features(period, thresholds);
            double[] targets = data.observed().get(period).targets();
            tables.add(features);
            parts.add(Rows.known(features, targets, onlyWithLags ? features.column(FeatureTable.ANCHOR) : targets));
        }
        StackedRegressor stack = stack(Rows.concat(parts), count > 1);
        int recent = Math.max(1, Math.min(TREND_PERIODS, count - 1));
        List<Matrix> fitted = IntStream.range(count - recent, count)
                .mapToObj(period -> Calibrator.bounded(
                        stack.predict(tables.get(period - count + tables.size())),
                        histories.get(period),
                        data.observed().get(period).populations(),
                        fitter.calibration().corridorFactor()))
                .toList();
        return new Trained(
                thresholds,
                stack,
                CountryTrends.of(data, data.observed().subList(count - recent, count), fitted),
                fitter.calibration());
    }

    /** Weights are equal until some fold has predicted a training period. */
    private StackedRegressor stack(Rows training, boolean hasLags) {
        Map<String, FittedRegressor> members = new LinkedHashMap<>();
        fitter.members(training.features().names(), hasLags)
                .forEach((name, member) -> members.put(name, member.fit(training.features(), training.targets())));
        if (outOfFold.isEmpty()) {
            Map<String, Double> equal = new LinkedHashMap<>();
            members.keySet().forEach(name -> equal.put(name, 1.0 / members.size()));
            return StackedRegressor.of(members, equal, 0);
        }
        Rows earlier = Rows.concat(outOfFold);
        return StackedRegressor.fit(members, earlier.features(), earlier.targets(), fitter.combiner());
    }

    private Features features(int index, Map<Shock, Double> thresholds) {
        Period period = data.observed().get(index);
        return FeatureTable.of(
                data,
                histories.get(index),
                Circumstances.observed(data, period.start(), period.countries(), thresholds));
    }
}
