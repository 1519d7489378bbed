package org.surgecast.survival.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.internal.input.Names;
import org.surgecast.survival.internal.input.RowChecks;

/**
 * Predicts each row from a model that saw no row of its group, and pools the predictions.
 *
 * <pre>{@code
 * Evaluation heldOut = CrossValidation.byGroup(destinations)
 *         .evaluate(data, training -> CoxRegression.fitter().fit(training).model());
 * }</pre>
 *
 * <p>Groups are dealt, largest first and then by name, to the fold with the fewest rows, so folds depend on no seed and
 * not on the order of rows. All rows of one spell must have the same group.
 *
 * <p>Pooled concordance also pairs rows of different folds. That pulls it down when a model is weak, because holding
 * out early ends lowers the hazard fitted to the rest. {@link Evaluation#filter} with {@link #fold} scores one fold
 * alone. Immutable.
 */
public final class CrossValidation {
    private static final int DEFAULT_FOLDS = 5;
    private static final int GROUPS_IN_MESSAGE = 5;

    private final List<String> groups;
    private final int folds;
    private final Map<String, Integer> foldOfGroup = new TreeMap<>();

    private CrossValidation(List<String> groups, int mostFolds) {
        this.groups = groups;
        Map<String, Integer> sizes = new HashMap<>();
        groups.forEach(group -> sizes.merge(group, 1, Integer::sum));
        folds = Math.min(mostFolds, Checks.atLeast("the number of groups", sizes.size(), 2));
        List<Map.Entry<String, Integer>> largestFirst = new ArrayList<>(sizes.entrySet());
        largestFirst.sort(Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()));
        int[] rows = new int[folds];
        for (Map.Entry<String, Integer> group : largestFirst) {
            int smallest = 0;
            for (int fold = 1; fold < folds; fold++) {
                smallest = rows[fold] < rows[smallest] ? fold : smallest;
            }
            rows[smallest] += group.getValue();
            foldOfGroup.put(group.getKey(), smallest);
        }
    }

    /** Five folds, or one a group if there are fewer, from a label for each row. It needs two groups or more. */
    public static CrossValidation byGroup(String[] groups) {
        for (int row = 0; row < groups.length; row++) {
            RowChecks.label("group", row, groups[row]);
        }
        return new CrossValidation(List.of(groups), DEFAULT_FOLDS);
    }

    /**
     * A copy with this many folds, at least 2, or with one a group if there are fewer groups.
     *
     * @throws InvalidInputException if {@code count} is below 2
     */
    public CrossValidation withFolds(int count) {
        return new CrossValidation(groups, Checks.atLeast("the number of folds", count, 2));
    }

    /** The number of folds. */
    public int folds() {
        return folds;
    }

    /** The fold in which the row is held out, from 0. */
    public int fold(int row) {
        return Objects.requireNonNull(foldOfGroup.get(groups.get(row)));
    }

    /**
     * Calls the fitter once a fold, in order, with the rows of the other folds. The result keeps the data's order of
     * rows. A fold that cannot be fitted is never skipped: the error names its groups.
     */
    public Evaluation evaluate(SurvivalData data, Function<SurvivalData, ? extends SurvivalModel> fitter) {
        RowChecks.length("group", groups.size(), data.size());
        List<SurvivalModel> models = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int heldOut = fold;
            try {
                models.add(fitter.apply(data.filter(row -> fold(row) != heldOut)));
            } catch (InvalidInputException e) {
                throw new InvalidInputException("cannot fit without " + describe(fold) + ": " + e.getMessage(), e);
            }
        }
        return Evaluation.of(Predictions.byRow(row -> models.get(fold(row)), data));
    }

    private String describe(int fold) {
        List<String> names = foldOfGroup.entrySet().stream()
                .filter(group -> group.getValue() == fold)
                .map(Map.Entry::getKey)
                .toList();

        return "the groups " + Names.upTo(GROUPS_IN_MESSAGE, names);
    }

    @Override
    public String toString() {
        return "CrossValidation[" + foldOfGroup.size() + " groups in " + folds + " folds]";
    }
}
