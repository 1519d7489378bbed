package org.surgecast.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.internal.input.Terms;
import org.surgecast.survival.internal.math.Covariance;
import org.surgecast.survival.internal.math.Vectors;

/**
 * The model H(t | x) = H₀(t) exp(β′(x − reference) + u), where u is the mean frailty of the subject's group.
 *
 * <p>It holds parameters only, and comes from a fit or from published figures:
 *
 * <pre>{@code
 * ProportionalHazards model = ProportionalHazards.builder()
 *         .term("log_intensity", Math.log(0.412), 1.3)
 *         .category("region", "Africa")
 *         .term("region=Asia", Math.log(0.756))
 *         .standardErrors(0.05, 0.1)
 *         .baselineSurvival(new double[] {1, 2, 3}, new double[] {1, 0.516, 0.318})
 *         .build();
 * }</pre>
 *
 * <p>H₀ is taken as known: {@link #uncertainty} covers β and the frailty. Immutable.
 */
public final class ProportionalHazards implements SurvivalModel {
    private static final String NO_STRATUM = "";

    private final Terms terms;
    private final double[] coefficients;
    private final double[] reference;
    private final Covariance covariance;
    private final @Nullable String strata;
    private final Map<String, HazardCurve> baselines;
    private final Frailty frailty;

    private ProportionalHazards(Builder builder) {
        int size = builder.names.size();
        terms = new Terms(builder.names, builder.referenceLevels);
        coefficients = builder.coefficients.stream().mapToDouble(b -> b).toArray();
        reference = builder.reference.stream().mapToDouble(x -> x).toArray();
        covariance =
                new Covariance(builder.covariance == null ? new double[size][size] : builder.covariance, terms.names());
        strata = builder.strata;
        Map<String, HazardCurve> curves = new TreeMap<>(builder.baselines);
        TailRule tail = builder.tail;
        if (tail != null) {
            curves.replaceAll((level, curve) -> curve.withTail(tail));
        }
        baselines = Collections.unmodifiableMap(curves);
        frailty = builder.frailty;
    }

    /** Starts a model from given parameters. Only a baseline is required. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public double cumulativeHazard(double time, Covariates x) {
        return fixedAt(x).cumulativeHazard(time, x);
    }

    /** One subject's curve, which reads the covariates once however often it is asked. */
    SurvivalModel fixedAt(Covariates x) {
        double multiplier = hazardRatio(x);
        HazardCurve curve = baseline(x);
        return (time, ignored) -> {
            double hazard = curve.cumulativeHazard(time);
            // No multiplier changes these two, though one that has overflowed would turn them into NaN.
            return hazard == 0 || hazard == Double.POSITIVE_INFINITY ? hazard : hazard * multiplier;
        };
    }

    @Override
    public HazardUncertainty uncertainty(Covariates x) {
        return HazardUncertainty.of(
                covariance.loadings(terms.centred(x::level, x::number, reference)),
                frailty.effect(x).sd());
    }

    @Override
    public boolean isExtrapolated(double time, Covariates x) {
        return baseline(x).isExtrapolated(time);
    }

    /** β′(x − reference) + u. */
    public double logHazardRatio(Covariates x) {
        return Vectors.dot(coefficients, terms.centred(x::level, x::number, reference))
                + frailty.effect(x).mean();
    }

    /** The subject's hazard as a multiple of the baseline: exp(β′(x − reference) + u). */
    public double hazardRatio(Covariates x) {
        return StrictMath.exp(logHazardRatio(x));
    }

    /** The names of the terms, in the order of every array here. A level's term is named like {@code region=Asia}. */
    public List<String> terms() {
        return terms.names();
    }

    /** For each categorical covariate, the level that has no term. */
    public Map<String, String> referenceLevels() {
        return terms.referenceLevels();
    }

    /** β: the log hazard ratio for one unit of each term. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Σ, the covariance of β. */
    public double[][] covariance() {
        return covariance.matrix();
    }

    /** The value of each term at which the baseline holds. */
    public double[] reference() {
        return reference.clone();
    }

    /** H₀ with its tail rule. It is an error if the model has strata. */
    public HazardCurve baseline() {
        return baseline(Covariates.none());
    }

    /** H₀ of this subject's stratum. An unknown stratum is an error. */
    public HazardCurve baseline(Covariates x) {
        String level = strata == null ? NO_STRATUM : x.level(strata);
        HazardCurve curve = baselines.get(level);
        if (curve == null) {
            throw Terms.unknownLevel(String.valueOf(strata), level, baselines.keySet());
        }
        return curve;
    }

    /** The covariate whose level picks the baseline, if the model has strata. */
    public Optional<String> strataName() {
        return Optional.ofNullable(strata);
    }

    /** H₀ of each stratum, in alphabetical order; empty if the model has no strata. */
    public Map<String, HazardCurve> strataBaselines() {
        return strata == null ? Map.of() : baselines;
    }

    /** The frailty; its σ is 0 unless one was given. */
    public Frailty frailty() {
        return frailty;
    }

    /** A copy in which every subject's frailty is N(0, sd²). Any group effects are dropped. */
    public ProportionalHazards withFrailty(double sd) {
        return withFrailty(Frailty.of(sd));
    }

    /** A copy with this frailty. */
    public ProportionalHazards withFrailty(Frailty frailty) {
        return toBuilder().frailty(frailty).build();
    }

    /** A copy with this tail rule on every baseline. A given rate holds at the reference point. */
    public ProportionalHazards withTail(TailRule rule) {
        return toBuilder().tail(rule).build();
    }

    /** A builder that holds this model's parameters. */
    public Builder toBuilder() {
        Builder builder = builder().covariance(covariance()).frailty(frailty);
        referenceLevels().forEach(builder::category);
        for (int term = 0; term < coefficients.length; term++) {
            builder.term(terms().get(term), coefficients[term], reference[term]);
        }
        return strata == null ? builder.baseline(baseline()) : builder.strata(strata, baselines);
    }

    @Override
    public String toString() {
        return "ProportionalHazards[terms=" + terms() + ", coefficients=" + Arrays.toString(coefficients)
                + ", reference=" + Arrays.toString(reference) + ", " + frailty + "]";
    }

    /** Gathers the parameters of a model. Not thread-safe. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>();
        private final List<Double> coefficients = new ArrayList<>();
        private final List<Double> reference = new ArrayList<>();
        private final Map<String, String> referenceLevels = new LinkedHashMap<>();
        private double @Nullable [][] covariance;
        private @Nullable String strata;
        private Map<String, HazardCurve> baselines = Map.of();
        private @Nullable TailRule tail;
        private Frailty frailty = Frailty.none();

        private Builder() {}

        /** Adds a term and its log hazard ratio, for a baseline that holds where the term is 0. */
        public Builder term(String name, double coefficient) {
            return term(name, coefficient, 0);
        }

        /**
         * Adds a term and its log hazard ratio, for a baseline that holds at this value of the term. A Kaplan–Meier
         * curve that stands in for S₀ belongs to the term's mean, not to 0.
         */
        public Builder term(String name, double coefficient, double referenceValue) {
            Checks.notBlank("a term's name", name);
            Checks.finite("the coefficient of '" + name + "'", coefficient);
            reference.add(Checks.finite("the reference value of '" + name + "'", referenceValue));
            coefficients.add(coefficient);
            names.add(name);
            return this;
        }

        /** Declares a categorical covariate. Each of its other levels is a term named {@code name=level}. */
        public Builder category(String name, String referenceLevel) {
            referenceLevels.put(
                    Checks.notBlank("a category's name", name),
                    Checks.notBlank("the reference level of '" + name + "'", referenceLevel));
            return this;
        }

        /** Sets Σ, in the order of the terms: symmetric and positive semi-definite. The default is zero. */
        public Builder covariance(double[][] matrix) {
            covariance = Vectors.copy(matrix);
            return this;
        }

        /** Sets a diagonal Σ, for when only standard errors are known. */
        public Builder standardErrors(double... errors) {
            double[][] matrix = new double[errors.length][errors.length];
            for (int i = 0; i < errors.length; i++) {
                matrix[i][i] = Checks.notNegative("standard error " + (i + 1), errors[i]) * errors[i];
            }
            return covariance(matrix);
        }

        /** Sets the baseline from H₀ at rising times. */
        public Builder baselineHazard(double[] times, double[] cumulativeHazards) {
            return baseline(HazardCurve.ofCumulativeHazard(times, cumulativeHazards));
        }

        /** Sets the baseline from S₀ at rising times. */
        public Builder baselineSurvival(double[] times, double[] survival) {
            return baseline(HazardCurve.ofSurvival(times, survival));
        }

        /** Sets one baseline for all subjects. */
        public Builder baseline(HazardCurve curve) {
            strata = null;
            baselines = Map.of(NO_STRATUM, curve);
            return this;
        }

        /** Sets a baseline for each level of the named covariate. */
        public Builder strata(String name, Map<String, HazardCurve> curves) {
            strata = Checks.notBlank("the name of the strata", name);
            baselines = Map.copyOf(curves);
            return this;
        }

        /** Replaces the tail rule of every baseline. */
        public Builder tail(TailRule rule) {
            tail = rule;
            return this;
        }

        /** Sets the frailty. The default is none. */
        public Builder frailty(Frailty value) {
            frailty = value;
            return this;
        }

        /**
         * Checks that the parameters fit together, and makes the model.
         *
         * @throws InvalidInputException if there is no baseline, or the parameters do not fit together
         */
        public ProportionalHazards build() {
            if (baselines.isEmpty()) {
                throw new InvalidInputException("the model needs a baseline hazard or a baseline survival curve");
            }
            return new ProportionalHazards(this);
        }
    }
}
