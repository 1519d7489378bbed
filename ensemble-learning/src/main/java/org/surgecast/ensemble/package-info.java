/**
 * Learns a number from a table of {@link org.surgecast.ensemble.Features}. A {@link org.surgecast.ensemble.Regressor}
 * is an additive model, a forest, boosting, ridge regression, or a {@link org.surgecast.ensemble.Stacking} of them.
 * {@link org.surgecast.ensemble.ConformalIntervals} puts intervals around its predictions.
 */
package org.surgecast.ensemble;
