/**
 * Scores for any survival model: concordance, the Brier score and calibration.
 *
 * <p>Start from {@link org.surgecast.survival.evaluation.CrossValidation}, or from
 * {@link org.surgecast.survival.evaluation.Evaluation} if the model is already fitted.
 */
package org.surgecast.survival.evaluation;
