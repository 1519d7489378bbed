package org.surgecast.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.ensemble.internal.SavedForm;
import org.surgecast.ensemble.internal.additive.AdditiveFitter;
import org.surgecast.ensemble.internal.additive.AdditiveTerm;
import org.surgecast.internal.Checks;

/**
 * A Gaussian additive model, y = a + Σ sⱼ(xⱼ) + Σ bₖ zₖ + noise. Each smooth is a penalised thin-plate regression
 * spline whose smoothness is chosen by REML, as in mgcv's {@code gam(y ~ s(x, k = 5) + z, method = "REML")}.
 *
 * <p>A missing value counts as its column's training mean. A column that is constant, all missing or a linear
 * combination of others in training is {@linkplain Fit#leftOut() left out}. Immutable.
 */
public final class AdditiveModel implements Regressor {
    private static final int MAX_BASIS_SIZE = 100;

    private final Map<String, Integer> basisSizes;
    private final boolean levelEnds;

    private AdditiveModel(Map<String, Integer> basisSizes, boolean levelEnds) {
        this.basisSizes = basisSizes;
        this.levelEnds = levelEnds;
    }

    /** A model with only an intercept. */
    public static AdditiveModel empty() {
        return new AdditiveModel(Map.of(), false);
    }

    /**
     * A copy with a smooth of this column, which may use up to k − 1 degrees of freedom. k is from 3 to 100, and
     * shrinks to the number of distinct training values if that is less.
     *
     * @throws InvalidInputException if k is out of range
     */
    public AdditiveModel withSmooth(String name, int k) {
        return withTerm(name, Checks.between("the basis size of '" + name + "'", k, 3, MAX_BASIS_SIZE));
    }

    /** A copy with an unpenalised linear term for this column. */
    public AdditiveModel withLinear(String name) {
        return withTerm(name, AdditiveFitter.LINEAR);
    }

    /** A copy whose smooths stay level outside their training range, rather than go on as lines. Linear terms go on. */
    public AdditiveModel withLevelEnds() {
        return new AdditiveModel(basisSizes, true);
    }

    @Override
    public Fit fit(Features features, double[] target) {
        features.checkTarget(target);
        AdditiveFitter.Result result = new AdditiveFitter(basisSizes, features::columnUnsafe, target).fit(levelEnds);
        return new Fit(result.intercept(), result.terms(), result.leftOut());
    }

    private AdditiveModel withTerm(String name, int basisSize) {
        Map<String, Integer> more = new LinkedHashMap<>(basisSizes);
        if (more.put(Checks.notBlank("a term's name", name), basisSize) != null) {
            throw new InvalidInputException("the model already has a term for '" + name + "'");
        }
        return new AdditiveModel(more, levelEnds);
    }

    /** A fitted additive model. */
    public static final class Fit implements FittedRegressor {
        private final double intercept;
        private final List<AdditiveTerm> terms;
        private final List<String> leftOut;

        Fit(double intercept, List<AdditiveTerm> terms, List<String> leftOut) {
            this.intercept = intercept;
            this.terms = List.copyOf(terms);
            this.leftOut = List.copyOf(leftOut);
        }

        @Override
        public double[] predict(Features features) {
            double[] predictions = new double[features.rows()];
            Arrays.fill(predictions, intercept);
            terms.forEach(term -> term.addTo(predictions, features.columnUnsafe(term.name())));
            return Regressors.finite(predictions);
        }

        /**
         * The columns that have no effect, because they were constant, all missing or collinear in training. Of
         * collinear columns, smooths are kept before linear terms, and earlier terms before later ones.
         */
        public List<String> leftOut() {
            return leftOut;
        }

        /** The effective degrees of freedom of each term kept: 1 for a line, more for a curve. */
        public Map<String, Double> degreesOfFreedom() {
            Map<String, Double> byName = new LinkedHashMap<>();
            terms.forEach(term -> byName.put(term.name(), term.degreesOfFreedom()));
            return Collections.unmodifiableMap(byName);
        }

        void write(DataOutput out) throws IOException {
            out.writeDouble(intercept);
            out.writeInt(terms.size());
            for (AdditiveTerm term : terms) {
                term.write(out);
            }
            SavedForm.writeNames(out, leftOut);
        }

        static Fit read(DataInput in) throws IOException {
            return new Fit(
                    SavedForm.readNumber(in), SavedForm.readList(in, AdditiveTerm::read), SavedForm.readNames(in));
        }

        @Override
        public String toString() {
            return "additive model with degrees of freedom " + degreesOfFreedom() + ", leaving out " + leftOut;
        }
    }
}
