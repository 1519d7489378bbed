package org.surgecast.survival.regression;

import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/** What all regression fits have in common. Every estimate is finite. Immutable. */
public sealed interface RegressionFit permits CoxFit, GroupedTimeFit, WeibullFit, LogTimeFit {
    /** The fitted model, for predictions at an offset of 0. It holds parameters only. */
    SurvivalModel model();

    /** The names of the terms, in the order of every array here. */
    List<String> terms();

    /** β̂: the log hazard ratio for one unit of each term; in a {@link LogTimeFit}, its effect on log time. */
    double[] coefficients();

    /** The covariance of β̂. */
    double[][] covariance();

    /** The log-likelihood at the estimates, without any ridge penalty. It does not compare across kinds of fit. */
    double logLikelihood();

    /**
     * The number of parameters that were fitted, less what penalties have taken of them.
     *
     * @since 0.2.0
     */
    double parameters();

    /**
     * Akaike's criterion, 2 × (parameters − log-likelihood). Lower is better. It compares fits to the same rows:
     * parametric fits with each other, and in whole years also with a grouped-time fit; Cox fits only among themselves.
     *
     * @since 0.2.0
     */
    default double aic() {
        return 2 * (parameters() - logLikelihood());
    }

    /**
     * How the covariance was found.
     *
     * @since 0.2.0
     */
    CovarianceMethod covarianceMethod();

    /**
     * What a reader should know before trusting the figures; empty if nothing stands out.
     *
     * @since 0.2.0
     */
    List<String> notes();

    /**
     * A subject's curve, with intervals for its survival, quantiles and restricted mean, at an offset of 0.
     *
     * @since 0.2.0
     */
    default SubjectCurve curve(Covariates x) {
        return curve(x, 0);
    }

    /**
     * The same at an offset, on the scale of the data's.
     *
     * @throws InvalidInputException if a covariate is missing, or a level or the stratum is unknown
     * @since 0.2.0
     */
    SubjectCurve curve(Covariates x, double offset);

    /** The number of rows supplied. */
    int rows();

    /** The number of rows that end in an event. */
    int events();

    /** Each term's coefficient, hazard ratio, standard error, interval, z and p. */
    default CoefficientTable table() {
        return CoefficientTable.of(terms(), coefficients(), covariance(), this instanceof LogTimeFit);
    }

    /** β̂ of one term. An unknown term is an error. */
    default double coefficient(String term) {
        return table().row(term).coefficient();
    }

    /** The standard error of one term's coefficient. */
    default double standardError(String term) {
        return table().row(term).standardError();
    }
}
