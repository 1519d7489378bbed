/**
 * Proportional hazards regression: Cox's model, the grouped-time model for whole years, and the Weibull model.
 *
 * <p>Each has an immutable fitter, as in {@code CoxRegression.fitter().fit(data)}, which gives a
 * {@link org.surgecast.survival.regression.RegressionFit}.
 */
package org.surgecast.survival.regression;
