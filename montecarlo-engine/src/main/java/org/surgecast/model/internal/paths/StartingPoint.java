package org.surgecast.model.internal.paths;

import java.util.function.IntFunction;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.model.internal.baseline.YearLaw;
import org.surgecast.model.internal.waves.CovariatesAhead;
import org.surgecast.model.internal.waves.WaveCourse;
import org.surgecast.survival.Covariates;

/**
 * Where all paths of a series start.
 *
 * @param series its state in the last known year
 * @param path where its waves stood then
 * @param hiddenYears the unknown years from then to the reference year, which are simulated first
 * @param years the law of each year after the last known, counted from 0
 * @param baseline the level against which a new wave is judged, or NaN if none can start
 * @param observedCovariates those of its live wave, or else those of a new one
 * @param newCovariates those of a wave that is yet to start
 * @param ownCovariates the panel's own, from the last known year on
 * @param observedCourse that of its live wave, if it has one
 * @param newCourse that of a typical wave from its first year
 */
record StartingPoint(
        SeriesState series,
        Path path,
        int hiddenYears,
        IntFunction<YearLaw> years,
        double baseline,
        Covariates observedCovariates,
        Covariates newCovariates,
        CovariatesAhead ownCovariates,
        WaveCourse observedCourse,
        WaveCourse newCourse) {}
