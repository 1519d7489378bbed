package org.surgecast.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.surgecast.model.internal.fit.Hazards;
import org.surgecast.survival.ProportionalHazards;

/**
 * The life table and hazard ratios of a study of 940 refugee waves to US states in fiscal years 2002 to 2020, with δ =
 * 0.5 and a minimum run of 2. Its median duration is 3 years. The study is part of
 * <a href="https://github.com/hypersonic-daydreams/cohort_projections">cohort_projections</a>.
 *
 * <p>The study used each wave's final peak, so the model reads the nowcast of it. Its curve belongs to the mean
 * covariates. Those means and the standard errors were not published: the ones here come from the 768 waves that the
 * study's definition finds in calendar years 2002 to 2017. Oceania and other origins take the average effect.
 */
public final class PublishedStudy {
    /** By age from 1. The study censored a running wave at its age. */
    private static final int[] ENDED = {0, 455, 181, 91, 35, 29, 7, 10, 8, 20, 9, 1, 0};

    private static final int[] CENSORED = {0, 14, 5, 3, 9, 10, 10, 13, 11, 3, 7, 8, 1};

    private record Term(String name, double hazardRatio, double mean, double standardError) {}

    private static final List<Term> TERMS = List.of(
            new Term(WaveCovariates.LOG_FINAL_INTENSITY, 0.412, 1.7190, 0.0745),
            new Term(WaveCovariates.FINAL_PEAK_PER_1000, 0.656, 0.2257, 0.1446),
            new Term(WaveCovariates.STARTED_BY_2010, 1.361, 0.6328, 0.0964),
            new Term(WaveCovariates.REGION + "=Americas", 1.711, 0.0690, 0.1600),
            new Term(WaveCovariates.REGION + "=Asia", 0.756, 0.1992, 0.1156),
            new Term(WaveCovariates.REGION + "=Europe", 1.568, 0.1120, 0.1317),
            new Term(WaveCovariates.REGION + "=Middle East", 1.147, 0.1315, 0.1478));

    private PublishedStudy() {}

    /** The model, for {@link WaveModelFitter#withSurvival}. It needs the names of the built-in regions. */
    public static ProportionalHazards survival() {
        ProportionalHazards.Builder builder = ProportionalHazards.builder()
                .category(WaveCovariates.REGION, "Africa")
                .baselineSurvival(
                        IntStream.rangeClosed(1, ENDED.length).asDoubleStream().toArray(), kaplanMeier())
                .standardErrors(TERMS.stream().mapToDouble(Term::standardError).toArray());
        TERMS.forEach(term -> builder.term(term.name(), StrictMath.log(term.hazardRatio()), term.mean()));
        return Hazards.coveringRegions(builder.build(), new TreeSet<>(Set.of("Oceania", WaveCovariates.OTHER_REGION)));
    }

    private static double[] kaplanMeier() {
        double[] survival = new double[ENDED.length];
        double atRisk = Arrays.stream(ENDED).sum() + Arrays.stream(CENSORED).sum();
        double left = 1;
        for (int i = 0; i < survival.length; i++) {
            left *= 1 - ENDED[i] / atRisk;
            survival[i] = left;
            atRisk -= ENDED[i] + CENSORED[i];
        }
        return survival;
    }
}
