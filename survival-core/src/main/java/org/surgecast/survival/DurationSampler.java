package org.surgecast.survival;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.internal.InversionTable;

/**
 * Draws the whole duration D of a spell that is running at a given age, so that D ≥ age.
 *
 * <p>A single draw inverts the distribution at one {@code nextLong()} of the generator and allocates nothing. A seed
 * gives the same durations on every platform if the model does. D − age is at most
 * {@link SurvivalModel#MAX_REMAINING_YEARS}. Immutable and thread-safe; give each thread its own generator.
 */
public final class DurationSampler {
    /** The quadrature covers this many standard deviations each way, which leaves out a chance of about 1e-15. */
    private static final double REACH = 8;

    private final int age;
    private final double[] hazards;
    private final double logMultiplierSd;
    private final InversionTable fixed;

    /** Built on first use, as it costs far more than the rest. A race is harmless: the table's fields are final. */
    private @Nullable InversionTable mixed;

    private DurationSampler(int age, double[] hazards, double logMultiplierSd) {
        this.age = age;
        this.hazards = hazards;
        this.logMultiplierSd = logMultiplierSd;
        this.fixed = new InversionTable(
                age,
                Arrays.stream(hazards).map(hazard -> StrictMath.exp(-hazard)).toArray());
    }

    /** For a spell in year {@code age} of its life, counted from 1. The model is read here and not kept. */
    public static DurationSampler of(SurvivalModel model, int age, Covariates x) {
        double variance = Checks.finite(
                "the variance of the log hazard", model.uncertainty(x).variance());
        return new DurationSampler(age, RemainingHazard.byYear(model, age, x), Math.sqrt(variance));
    }

    /** Draws D with β and the frailty at their point estimates. */
    public int sample(UniformRandomProvider rng) {
        return fixed.valueAt(rng.nextLong());
    }

    /**
     * Fills the array with such draws, at about five for each {@code nextLong()}. That is faster than one by one, and
     * gives other draws for a seed.
     *
     * @since 0.2.0
     */
    public void sampleInto(UniformRandomProvider rng, int[] durations) {
        fixed.fill(rng, durations);
    }

    /**
     * Draws D as if β ~ N(β̂, Σ) and the frailty were drawn afresh, and then D given them and the age. Having reached
     * the age does not update them. The first call builds a table.
     */
    public int sampleWithUncertainty(UniformRandomProvider rng) {
        return mixed().valueAt(rng.nextLong());
    }

    /**
     * Fills the array with such draws, as {@link #sampleInto} does.
     *
     * @since 0.2.0
     */
    public void sampleWithUncertaintyInto(UniformRandomProvider rng, int[] durations) {
        mixed().fill(rng, durations);
    }

    /**
     * Draws D with the hazard multiplied by exp({@code logHazardMultiplier}), for callers that share β and frailty
     * among spells. See {@link HazardUncertainty}.
     */
    public int sample(UniformRandomProvider rng, double logHazardMultiplier) {
        double multiplier = StrictMath.exp(Checks.finite("the log hazard multiplier", logHazardMultiplier));
        double uniform = (rng.nextLong() >>> 11) * 0x1p-53;
        return durationAt(-StrictMath.log(1 - uniform), multiplier);
    }

    /**
     * The least d ≥ age with hazardMultiplier × (H(d) − H(age − 1)) &gt; unitExponential. It is a draw of D when the
     * first argument is exponential with mean 1. Both must be 0 or more.
     */
    public int durationAt(double unitExponential, double hazardMultiplier) {
        if (!(unitExponential >= 0 && hazardMultiplier >= 0)) {
            throw new InvalidInputException("the exponential variate and the hazard multiplier must be 0 or more,"
                    + " but are " + Checks.show(unitExponential) + " and " + Checks.show(hazardMultiplier));
        }
        int last = hazards.length - 1;
        for (int k = 0; k < last; k++) {
            if (hazards[k] * hazardMultiplier > unitExponential) {
                return age + k;
            }
        }
        return age + last;
    }

    private InversionTable mixed() {
        InversionTable table = mixed;
        if (table == null) {
            table = logMultiplierSd == 0 ? fixed : new InversionTable(age, mixedSurvival());
            mixed = table;
        }
        return table;
    }

    /**
     * E[exp(−H exp(sd Z))] for each year, by the trapezoid rule. Its error falls geometrically with the spacing, and
     * unlike a Gauss–Hermite rule of fixed size it stays accurate when a large sd makes the integrand nearly a step.
     */
    private double[] mixedSurvival() {
        double spacing = Math.max(1e-3, Math.min(0.5, 0.25 / logMultiplierSd));
        int nodes = (int) Math.ceil(REACH / spacing);
        double[] survival = new double[hazards.length];
        double total = 0;
        for (int node = -nodes; node <= nodes; node++) {
            double z = node * spacing;
            double weight = StrictMath.exp(-z * z / 2);
            double multiplier = Math.min(StrictMath.exp(logMultiplierSd * z), Double.MAX_VALUE);
            total += weight;
            for (int k = 0; k < hazards.length - 1 && hazards[k] * multiplier < 40; k++) { // exp(-40) is below 2^-53
                survival[k] += weight * StrictMath.exp(-hazards[k] * multiplier);
            }
        }
        for (int k = 0; k < survival.length; k++) {
            survival[k] /= total;
        }
        return survival;
    }
}
