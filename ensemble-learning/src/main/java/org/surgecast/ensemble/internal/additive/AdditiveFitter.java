package org.surgecast.ensemble.internal.additive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.surgecast.ensemble.internal.linear.ColumnScale;
import org.surgecast.ensemble.internal.linear.CrossProducts;

/**
 * One fit of an additive model. The design has a straight column for each term, then the smooths' curved columns,
 * then the target. The rows are read once, for its cross-products; the rest is work on that small matrix.
 */
public final class AdditiveFitter {
    /** The basis size that marks a linear term. */
    public static final int LINEAR = 0;

    /** A column is collinear if earlier ones leave less than this share of its variance. */
    private static final double COLLINEAR = 1e-10;

    private final List<Input> inputs = new ArrayList<>();
    private final double[] target;
    private final ColumnScale targetScale;
    private final int targetColumn;

    /** The terms that were kept, and the names of the others. */
    public record Result(double intercept, List<AdditiveTerm> terms, List<String> leftOut) {}

    private static final class Input {
        final String name;
        final double[] values;
        final ColumnScale scale;
        final boolean smooth;
        final List<CubicSpline> curves;
        final int firstCurve;
        boolean kept;

        Input(String name, double[] values, int k, int firstCurve) {
            this.name = name;
            this.values = values;
            this.scale = ColumnScale.of(name, values);
            this.smooth = k != LINEAR;
            this.curves = smooth && scale.varies() ? ThinPlateBasis.of(values, scale, k) : List.of();
            this.firstCurve = firstCurve;
        }

        IntStream curveColumns() {
            return IntStream.range(firstCurve, firstCurve + curves.size());
        }
    }

    public AdditiveFitter(Map<String, Integer> basisSizes, Function<String, double[]> columns, double[] target) {
        this.target = target;
        targetScale = ColumnScale.of("the target", target);
        // Smooths go first, so that a linear term gives way to a smooth that contains it.
        List<Map.Entry<String, Integer>> terms = new ArrayList<>(basisSizes.entrySet());
        terms.sort(Comparator.comparing(term -> term.getValue() == LINEAR));
        int column = terms.size();
        for (Map.Entry<String, Integer> term : terms) {
            Input input = new Input(term.getKey(), columns.apply(term.getKey()), term.getValue(), column);
            inputs.add(input);
            column += input.curves.size();
        }
        targetColumn = column;
    }

    public Result fit(boolean levelEnds) {
        CrossProducts products = CrossProducts.of(targetColumn + 1, 0, target.length, this::fill);
        double[][] original = products.centred();
        double[][] reduced = products.centred();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            input.kept = input.scale.varies() && reduced[i][i] > COLLINEAR * original[i][i];
            if (input.kept) {
                projectOut(reduced, i);
            }
        }
        double[] coefficients = new double[targetColumn];
        double[] freedom = new double[targetColumn];
        fitCurves(original, reduced, coefficients, freedom);
        for (int i = inputs.size() - 1; i >= 0; i--) {
            if (inputs.get(i).kept) {
                double explained = CrossProducts.dot(reduced[i], coefficients, targetColumn);
                coefficients[i] = (reduced[i][targetColumn] - explained) / reduced[i][i];
            }
        }
        Arrays.setAll(coefficients, i -> coefficients[i] * targetScale.unit());
        double intercept = targetScale.mean() - CrossProducts.dot(coefficients, products.means(), targetColumn);

        List<AdditiveTerm> terms = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            if (!input.kept) {
                leftOut.add(input.name);
                continue;
            }
            double[] ofCurves =
                    input.curveColumns().mapToDouble(c -> coefficients[c]).toArray();
            terms.add(new AdditiveTerm(
                    input.name,
                    input.scale,
                    levelEnds && input.smooth,
                    coefficients[i],
                    input.curves.isEmpty() ? null : CubicSpline.combined(input.curves, ofCurves),
                    1 + input.curveColumns().mapToDouble(c -> freedom[c]).sum()));
        }
        return new Result(intercept, terms, leftOut);
    }

    private void fill(int fromRow, int count, double[][] columns) {
        int[] intervals = new int[count];
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            double[] x = columns[i];
            input.scale.scale(input.values, fromRow, count, x);
            if (!input.curves.isEmpty()) {
                CubicSpline first = input.curves.get(0);
                Arrays.setAll(intervals, row -> first.interval(x[row]));
            }
            for (int c = 0; c < input.curves.size(); c++) {
                evaluate(input.curves.get(c), x, intervals, columns[input.firstCurve + c]);
            }
        }
        targetScale.scale(target, fromRow, count, columns[targetColumn]);
    }

    private static void evaluate(CubicSpline curve, double[] x, int[] intervals, double[] into) {
        for (int row = 0; row < intervals.length; row++) {
            into[row] = curve.at(x[row], intervals[row]);
        }
    }

    /**
     * One step of Gaussian elimination. The pivot's own row stays, for the back-substitution. EJML's factorings cannot
     * name a collinear column and go on without it, which a step at a time allows.
     */
    private static void projectOut(double[][] matrix, int pivot) {
        for (int i = pivot + 1; i < matrix.length; i++) {
            for (int j = pivot + 1; j < matrix.length; j++) {
                matrix[i][j] -= matrix[pivot][i] * matrix[pivot][j] / matrix[pivot][pivot];
            }
        }
    }

    private void fitCurves(double[][] original, double[][] reduced, double[] coefficients, double[] freedom) {
        List<Input> kept = inputs.stream().filter(input -> input.kept).toList();
        List<Input> curved =
                kept.stream().filter(input -> !input.curves.isEmpty()).toList();
        int spareRows = target.length - 1 - kept.size();
        if (curved.isEmpty() || spareRows < 1) {
            return;
        }
        int size = curved.stream().mapToInt(input -> input.curves.size()).sum();
        int[] columns = new int[size + 1];
        int[] groupOf = new int[size];
        double[] norms = new double[size + 1];
        int next = 0;
        for (int group = 0; group < curved.size(); group++) {
            Input input = curved.get(group);
            double squares =
                    input.curveColumns().mapToDouble(c -> original[c][c]).sum();
            for (int c = 0; c < input.curves.size(); c++) {
                columns[next] = input.firstCurve + c;
                groupOf[next] = group;
                norms[next++] = Math.sqrt(squares);
            }
        }
        columns[size] = targetColumn;
        norms[size] = 1;
        double[][] scaled = new double[size + 1][size + 1];
        for (int i = 0; i <= size; i++) {
            for (int j = 0; j <= size; j++) {
                scaled[i][j] = reduced[columns[i]][columns[j]] / (norms[i] * norms[j]);
            }
        }
        Reml.Solution solution = new Reml(scaled, groupOf, spareRows).solve();
        double[] solved = solution.coefficients();
        double[] used = solution.degreesOfFreedom();
        for (int i = 0; i < size; i++) {
            coefficients[columns[i]] = solved[i] / norms[i];
            freedom[columns[i]] = used[i];
        }
    }
}
