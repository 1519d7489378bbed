package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.ChiSquaredTest;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Frailty;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.TailRule;
import org.surgecast.survival.internal.estimation.ChiSquared;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.estimation.StepCurves;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.Terms;
import org.surgecast.survival.internal.math.Information;
import org.surgecast.survival.internal.math.Vectors;

/**
 * The result of a {@link CoxRegression}. Every estimate in it is finite.
 *
 * <p>{@link #toString} is a summary to read. A fit holds its data, for the sake of the diagnostics; {@link #model}
 * holds parameters only. Immutable.
 */
public final class CoxFit implements RegressionFit {
    private final SurvivalData data;
    private final Terms terms;
    private final RiskSets sets;
    private final CoxSolution solution;
    private final PartialLikelihood maximum;
    private final FitCovariance uncertainty;
    private final double[] coefficients;
    private final double[][] covariance;
    private final double[] means;

    /** Made on first use. Threads that race make equal ones. */
    private volatile @Nullable CoxCurves curves;

    CoxFit(CoxSolution solution, FitCovariance uncertainty) {
        this.solution = solution;
        this.uncertainty = uncertainty;
        maximum = solution.maximum();
        data = maximum.design().data;
        sets = maximum.design().sets;
        terms = maximum.design().terms;
        coefficients = solution.coefficients();
        covariance = maximum.design().covariance(uncertainty.ofParameters());
        means = maximum.design().means();
    }

    @Override
    public List<String> terms() {
        return terms.names();
    }

    @Override
    public double[] coefficients() {
        return coefficients.clone();
    }

    @Override
    public double[][] covariance() {
        return Vectors.copy(covariance);
    }

    @Override
    public CovarianceMethod covarianceMethod() {
        return uncertainty.method();
    }

    /** The log partial likelihood at the estimates, without any penalty. */
    @Override
    public double logLikelihood() {
        return maximum.logLikelihood();
    }

    @Override
    public double parameters() {
        return uncertainty.effectiveParameters(maximum.parameters().length, maximum::penalty);
    }

    @Override
    public List<String> notes() {
        return advice().stream().map(CoxAdvice::message).toList();
    }

    /** The log partial likelihood at β = 0, with any offsets. A frailty's effects are fitted anew at the same σ. */
    public double nullLogLikelihood() {
        return solution.nullModel().logLikelihood();
    }

    /**
     * Tests β = 0 by twice the gain in log-likelihood, net of a frailty's penalty. It takes no account of a robust or
     * bootstrap covariance.
     *
     * <p>All three tests have a degree of freedom for each term. A ridge penalty leaves fewer, tr((I + P)⁻¹ I), and
     * makes the tests approximate.
     */
    public ChiSquaredTest likelihoodRatioTest() {
        return test(2
                * (maximum.penalisedFrom(coefficients.length)
                        - solution.nullModel().objective()));
    }

    /**
     * Tests β = 0 by β̂′ Σ⁻¹ β̂, where Σ is {@link #covariance}.
     *
     * @throws InvalidInputException if Σ is singular, as it is with no more clusters than terms
     */
    public ChiSquaredTest waldTest() {
        if (!hasWaldTest()) {
            throw new InvalidInputException(
                    "the covariance is singular, so there is no Wald test; it needs more clusters than terms");
        }
        return test(Information.of(covariance).quadraticForm(coefficients));
    }

    /** Tests β = 0 by U′ I⁻¹ U there. It takes no account of a robust or bootstrap covariance. */
    public ChiSquaredTest scoreTest() {
        return test(solution.nullModel().scoreStatistic());
    }

    /** Tests whether the coefficients change with time, on the Kaplan–Meier scale: R's {@code cox.zph}. */
    public ProportionalityTest proportionalityTest() {
        return proportionalityTest(TimeScale.KAPLAN_MEIER);
    }

    /**
     * Tests whether the coefficients change in a straight line on this scale of time.
     *
     * @throws InvalidInputException if there are no terms, or if the events of one time are all that bear on a term
     */
    public ProportionalityTest proportionalityTest(TimeScale scale) {
        return new ProportionalityTest(maximum, scale);
    }

    /** Martingale, deviance, score and Schoenfeld residuals, by the fit's method for ties. */
    public CoxResiduals residuals() {
        return new CoxResiduals(maximum);
    }

    /**
     * A subject's survival curve with its standard errors, at an offset of 0: R's {@code survfit}.
     *
     * @param x the subject's covariates, with its stratum and its frailty group if the fit has them
     * @throws InvalidInputException if a level or the stratum is unknown, or if the stratum has no events
     */
    @Override
    public CoxCurve curve(Covariates x) {
        return curve(x, 0);
    }

    @Override
    public CoxCurve curve(Covariates x, double offset) {
        CoxCurves maker = curves;
        if (maker == null) {
            maker = new CoxCurves(maximum, uncertainty.ofParameters(), frailty());
            curves = maker;
        }
        return maker.of(x, Checks.finite("the offset", offset));
    }

    /**
     * σ, and the effect of each group that had rows at risk. An effect is the mode of its posterior given σ, and its
     * standard deviation includes the uncertainty of β. Without a frailty, σ is 0.
     */
    public Frailty frailty() {
        Frailty prior = Frailty.of(solution.frailty().sd());
        List<String> groups = maximum.design().groupNames;
        Map<String, Frailty.Effect> effects = new HashMap<>();
        for (int i = coefficients.length; i < maximum.parameters().length; i++) {
            double sd = Math.sqrt(uncertainty.ofParameters()[i][i]);
            effects.put(groups.get(i - coefficients.length), new Frailty.Effect(maximum.parameters()[i], sd));
        }
        return groups.isEmpty() ? prior : prior.withGroups(data.clustersName().orElseThrow(), effects);
    }

    /** Whether the frailty's σ was estimated, assumed or given. */
    public FrailtySource frailtySource() {
        return solution.frailty().source();
    }

    /** What a reader should know before trusting the figures; empty if nothing stands out. */
    public List<CoxAdvice> advice() {
        return CoxAdvice.on(solution, uncertainty);
    }

    /** The method that was used for ties. */
    public Ties ties() {
        return maximum.ties();
    }

    @Override
    public int rows() {
        return data.size();
    }

    /** The number of rows at risk at some event of their stratum. The others carry no information. */
    public int rowsUsed() {
        return sets.positions();
    }

    @Override
    public int events() {
        return data.events();
    }

    /** β̂′(x − means) + offset for each row, without any frailty: risks for {@code Concordance.harrell}. */
    public double[] linearPredictors() {
        double[] predictors = new double[data.size()];
        Arrays.setAll(predictors, data::offset);
        List<IntToDoubleFunction> columns = maximum.design().termValues;
        for (int term = 0; term < coefficients.length; term++) {
            for (int row = 0; row < predictors.length; row++) {
                predictors[row] += coefficients[term] * (columns.get(term).applyAsDouble(row) - means[term]);
            }
        }
        return predictors;
    }

    /**
     * Builds the fitted model, with the default {@link TailRule} and the fit's covariance and frailty.
     *
     * <p>Its reference point is the weighted mean of each term over the rows supplied, or its middle value if an
     * outlier puts the hazard at the means out of range. It predicts for an offset of 0. Its baseline uses the fit's
     * method for ties, as R's {@code survfit} does. A stratum without events has a baseline of zero, which
     * {@link HazardCurve#hasEvents} reveals.
     */
    @Override
    public ProportionalHazards model() {
        boolean usable = IntStream.range(0, sets.strata()).allMatch(stratum -> isInRange(rises(stratum, means)));
        double[] reference = usable ? means : maximum.design().middle();
        ProportionalHazards.Builder builder =
                maximum.design().model(coefficients, covariance, reference).frailty(frailty());
        Labels strata = sets.strataLabels();
        if (strata == null) {
            return builder.baseline(baseline(0, reference)).build();
        }
        Map<String, HazardCurve> baselines = new HashMap<>();
        IntStream.range(0, sets.strata())
                .forEach(stratum -> baselines.put(strata.levels().get(stratum), baseline(stratum, reference)));
        return builder.strata(strata.name(), baselines).build();
    }

    private HazardCurve baseline(int stratum, double[] reference) {
        double[] rises = rises(stratum, reference);
        if (!isInRange(rises)) {
            throw ScaledDesign.baselineOutOfRange();
        }
        return StepCurves.ofRises(sets, stratum, rises);
    }

    private double[] rises(int stratum, double[] point) {
        CoxDesign design = maximum.design();
        return maximum.hazardRises(
                stratum, design.logRatioToCentre(stratum, design.standardise(stratum, point), maximum.parameters()));
    }

    /** A rise at which only an outlier ends may be 0 or infinite for everyone else. */
    private static boolean isInRange(double[] rises) {
        return rises.length == 0
                || 2 * Arrays.stream(rises).filter(ScaledDesign::isInRange).count() > rises.length;
    }

    boolean hasWaldTest() {
        return Information.of(covariance).redundantTerm().isEmpty();
    }

    private ChiSquaredTest test(double statistic) {
        return new ChiSquared(statistic, uncertainty.effectiveParameters(coefficients.length, maximum::penalty));
    }

    @Override
    public String toString() {
        return CoxSummary.of(this, solution.frailty());
    }
}
