package org.surgecast.survival.regression;

import java.util.List;
import org.surgecast.survival.SurvivalModel;

/** What the Cox, grouped-time and Weibull fits have in common. Every estimate is finite. Immutable. */
public sealed interface RegressionFit permits CoxFit, GroupedTimeFit, WeibullFit {
    /** The fitted model, for predictions at an offset of 0. It holds parameters only. */
    SurvivalModel model();

    /** The names of the terms, in the order of every array here. */
    List<String> terms();

    /** β̂: the log hazard ratio for one unit of each term. */
    double[] coefficients();

    /** The covariance of β̂. */
    double[][] covariance();

    /** The log-likelihood at the estimates, without any ridge penalty. It does not compare across kinds of fit. */
    double logLikelihood();

    /** The number of rows supplied. */
    int rows();

    /** The number of rows that end in an event. */
    int events();

    /** Each term's coefficient, hazard ratio, standard error, interval, z and p. */
    default CoefficientTable table() {
        return CoefficientTable.of(terms(), coefficients(), covariance());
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
