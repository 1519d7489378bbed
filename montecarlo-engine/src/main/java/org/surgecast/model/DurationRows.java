package org.surgecast.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.surgecast.detection.Wave;
import org.surgecast.model.internal.waves.ObservedWaves;
import org.surgecast.model.internal.waves.WaveProgress;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;

/** Confirmed waves laid out for a survival model, in the way that a method calls for. */
final class DurationRows {
    private static final int FEWEST_OF_EACH_OUTCOME = 20;

    private record Row(int entry, int exit, boolean ended, Covariates x) {}

    private final List<Row> rows = new ArrayList<>();

    /** The plain method takes whole waves; the others take their years from {@code firstYear} on. */
    DurationRows(List<Wave> waves, ObservedWaves observed, Method method, int firstYear) {
        for (Wave wave : waves) {
            if (method == Method.PLAIN) {
                rows.add(new Row(0, wave.duration(), !wave.isCensored(), observed.latestCovariates(wave, 0)));
            } else {
                addAges(wave, observed, method, firstYear);
            }
        }
    }

    /** Whether too few waves were seen to end, or to go on, for a hazard to be learnt. */
    boolean areFew() {
        return Math.min(endings(), rows.size() - endings()) < FEWEST_OF_EACH_OUTCOME;
    }

    long endings() {
        return rows.stream().filter(Row::ended).count();
    }

    /** The rows without covariates. */
    SurvivalData outcomes() {
        boolean[] ended = new boolean[rows.size()];
        for (int i = 0; i < ended.length; i++) {
            ended[i] = rows.get(i).ended();
        }
        return SurvivalData.of(column(Row::exit), ended).withEntry(column(Row::entry));
    }

    double[] numbers(String covariate) {
        return column(row -> row.x().number(covariate));
    }

    String[] levels(String covariate) {
        return rows.stream().map(row -> row.x().level(covariate)).toArray(String[]::new);
    }

    /**
     * One row for each age at which the wave was known to be one and whose next year was seen, with the covariates
     * known by then. Before it is confirmed a wave cannot end, or it would not be among these.
     */
    private void addAges(Wave wave, ObservedWaves observed, Method method, int firstYear) {
        int lastAge = wave.isCensored() ? wave.duration() - 1 : wave.duration();
        for (int age = Math.max(1, firstYear - wave.startYear() + 1); age <= lastAge; age++) {
            WaveProgress progress = observed.progress(wave, age);
            // Year by year, the hazard is asked only after a high year.
            if (progress.isConfirmed() && !(progress.isInGap() && method.movesYearByYear())) {
                rows.add(new Row(age - 1, age, age == wave.duration(), observed.covariates(wave, progress)));
            }
        }
    }

    private double[] column(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).toArray();
    }
}
