package org.surgecast.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.surgecast.internal.Checks;

/**
 * Builds a {@link StackedRegressor}: predicts each fold of consecutive rows from the other folds, learns to combine
 * those predictions, and refits the members on all rows. Later rows help to predict earlier ones, so for validation in
 * time order make the predictions yourself and use {@link StackedRegressor#fit}. Immutable.
 */
public final class Stacking implements Regressor {
    private final Map<String, Regressor> members;
    private final int folds;
    private final Regressor combiner;

    private Stacking(Map<String, Regressor> members, int folds, Regressor combiner) {
        this.members = members;
        this.folds = folds;
        this.combiner = combiner;
    }

    /** Stacks these members with five folds and a cross-validated ridge towards equal weights. */
    public static Stacking of(Map<String, ? extends Regressor> members) {
        return new Stacking(
                StackedRegressor.ordered(members),
                5,
                RidgeRegression.crossValidated().towardsEqualWeights());
    }

    /**
     * A copy with this many folds, 2 or more.
     *
     * @throws org.surgecast.InvalidInputException if {@code count} is below 2
     */
    public Stacking withFolds(int count) {
        return new Stacking(members, Checks.atLeast("the number of folds", count, 2), combiner);
    }

    /** A copy that learns to combine the members with this regressor. */
    public Stacking withCombiner(Regressor regressor) {
        return new Stacking(members, folds, Objects.requireNonNull(regressor, "combiner"));
    }

    @Override
    public StackedRegressor fit(Features features, double[] target) {
        features.checkTarget(target);
        int rows = Checks.atLeast("the number of rows for " + folds + " folds", features.rows(), folds);
        List<Features> outOfFold = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int from = (int) ((long) rows * fold / folds);
            int to = (int) ((long) rows * (fold + 1) / folds);
            int[] rest = IntStream.concat(IntStream.range(0, from), IntStream.range(to, rows))
                    .toArray();
            Features training = features.subset(rest);
            double[] trainingTarget =
                    Arrays.stream(rest).mapToDouble(row -> target[row]).toArray();
            Features heldOut = features.subset(IntStream.range(from, to).toArray());
            Features predictions = Features.ofRows(to - from);
            for (Map.Entry<String, Regressor> member : members.entrySet()) {
                FittedRegressor fit = member.getValue().fit(training, trainingTarget);
                predictions = predictions.with(member.getKey(), fit.predict(heldOut));
            }
            outOfFold.add(predictions);
        }
        Map<String, FittedRegressor> fits = new LinkedHashMap<>();
        members.forEach((name, member) -> fits.put(name, member.fit(features, target)));
        return StackedRegressor.fit(fits, Features.concat(outOfFold), target, combiner);
    }
}
