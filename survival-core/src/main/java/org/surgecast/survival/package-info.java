/**
 * Durations and models of them. Nothing here knows of migration.
 *
 * <p>{@link org.surgecast.survival.SurvivalData} goes to an estimator in {@code curve} or {@code regression}, which
 * gives a {@link org.surgecast.survival.SurvivalModel}. A {@link org.surgecast.survival.DurationSampler} draws from
 * any model, and {@code evaluation} scores it.
 */
package org.surgecast.survival;
