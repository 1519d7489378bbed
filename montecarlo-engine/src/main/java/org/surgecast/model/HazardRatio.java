package org.surgecast.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.survival.ProportionalHazards;

/**
 * What one change in a covariate does to a wave's hazard of ending, other things equal: exp(β × the change). Above 1,
 * waves end sooner. It is an association over pooled waves, not a causal effect. Immutable.
 *
 * @since 0.2.0
 */
public final class HazardRatio {
    private static final double Z_95 = 1.959963984540054;

    private final String term;
    private final String change;
    private final double logRatio;
    private final double standardError;

    private HazardRatio(String term, String change, double logRatio, double standardError) {
        this.term = term;
        this.change = change;
        this.logRatio = logRatio;
        this.standardError = standardError;
    }

    static List<HazardRatio> of(ProportionalHazards hazard, int lastEarlyYear) {
        double[][] covariance = hazard.covariance();
        List<HazardRatio> ratios = new ArrayList<>();
        for (int i = 0; i < covariance.length; i++) {
            String term = hazard.terms().get(i);
            String[] nameAndLevel = term.split("=", 2);
            Optional<HazardCovariate> builtIn = HazardCovariate.named(nameAndLevel[0]);
            String reference = hazard.referenceLevels().get(nameAndLevel[0]);
            Optional<String> words = builtIn.map(covariate -> covariate.change(lastEarlyYear));
            String change = reference == null || nameAndLevel.length == 1
                    ? words.orElse("One unit more of " + term)
                    : words.orElse(nameAndLevel[0]) + ": " + nameAndLevel[1] + ", not " + reference;
            double size = builtIn.map(HazardCovariate::changeSize).orElse(1.0);
            ratios.add(
                    new HazardRatio(term, change, size * hazard.coefficients()[i], size * Math.sqrt(covariance[i][i])));
        }
        return List.copyOf(ratios);
    }

    /** The hazard's name for the term, such as {@code log_intensity} or {@code region=Asia}. */
    public String term() {
        return term;
    }

    /** The change in words, such as "Twice the peak, relative to the usual level". The wording may change. */
    public String change() {
        return change;
    }

    /** The factor on the hazard. */
    public double ratio() {
        return StrictMath.exp(logRatio);
    }

    /** The lower end of its 95% Wald interval; empty for a term that was not estimated. */
    public OptionalDouble lower95() {
        return end(-Z_95);
    }

    /** The upper end of that interval. */
    public OptionalDouble upper95() {
        return end(Z_95);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s: %.2f", change, ratio());
    }

    private OptionalDouble end(double errors) {
        return standardError > 0
                ? OptionalDouble.of(StrictMath.exp(logRatio + errors * standardError))
                : OptionalDouble.empty();
    }
}
