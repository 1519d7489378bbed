package org.surgecast.model.internal.waves;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.Wave;
import org.surgecast.model.internal.baseline.MovingBaseline;
import org.surgecast.model.internal.baseline.NextYear;
import org.surgecast.model.internal.baseline.PanelSignals;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/** The waves of one panel as they were known at each age, with nothing from later years. Thread-safe. */
public final class ObservedWaves {
    private final ArrivalsPanel panel;
    private final WaveDescriber describer;
    private final @Nullable MovingBaseline movingBaseline;
    private final PanelSignals signals;

    /** Without a moving baseline, the covariates lack the risk of a fall. */
    public ObservedWaves(
            ArrivalsPanel panel,
            WaveDescriber describer,
            @Nullable MovingBaseline movingBaseline,
            PanelSignals signals) {
        this.panel = panel;
        this.describer = describer;
        this.movingBaseline = movingBaseline;
        this.signals = signals;
    }

    public WaveState state(Wave wave, int age) {
        WaveState state = WaveState.of(wave, age, describer.rule());
        if (movingBaseline != null) {
            state.expectFall(nextYear(wave, age).chanceBelow(Math.ceil(state.threshold())));
        }
        return state;
    }

    public Covariates covariates(Wave wave, WaveState state) {
        return ownFrom(wave.key(), wave.startYear() + state.age() - 1)
                .addTo(state.addTo(describer.fixed(wave.key(), wave.startYear())), 0);
    }

    /** The panel's own covariates for a series, from a year on. */
    public CovariatesAhead ownFrom(SeriesKey key, int year) {
        return new CovariatesAhead(panel.covariates(), key, year);
    }

    /** A wave's covariates in its latest year, with this nowcast of its peak. */
    public Covariates latestCovariates(Wave wave, double expectedPeak) {
        WaveState state = state(wave, wave.age());
        state.expectPeak(expectedPeak);
        return covariates(wave, state);
    }

    /** The course expected of a wave at an age, where the prior on its duration takes the peak so far as final. */
    public WaveCourse course(Wave wave, int age, SurvivalModel survival, ShapeModel shape) {
        WaveState state = state(wave, age);
        return WaveCourse.of(shape, describer.trajectory(wave, age), state.excess(), survival, covariates(wave, state));
    }

    /** What the moving baseline expected of the year after an age. */
    public NextYear nextYear(Wave wave, int age) {
        ArrivalsSeries series = panel.series(wave.key());
        // A registry may remember years before the panel's first.
        int seen = Math.max(1, wave.startYear() + age - series.firstYear());
        SeriesState state = SeriesState.after(Arrays.copyOf(series.toArray(), seen));
        return Objects.requireNonNull(movingBaseline)
                .law(0, signals.in(series, seen - 1), state, 0, Double.MAX_VALUE)
                .from(state);
    }

    public PanelSignals signals() {
        return signals;
    }

    public WaveDescriber describer() {
        return describer;
    }
}
