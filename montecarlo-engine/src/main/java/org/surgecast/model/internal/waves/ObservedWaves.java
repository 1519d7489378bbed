package org.surgecast.model.internal.waves;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.Wave;
import org.surgecast.model.internal.dynamics.Dynamics;
import org.surgecast.model.internal.dynamics.NextYear;
import org.surgecast.model.internal.dynamics.PanelSignals;
import org.surgecast.model.internal.dynamics.SeriesState;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.shape.ShapeModel;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/** The waves of one panel as they were known at each age, with nothing from later years. Thread-safe. */
public final class ObservedWaves {
    private final ArrivalsPanel panel;
    private final WaveTraits traits;
    private final @Nullable Dynamics dynamics;
    private final PanelSignals signals;

    /** Without dynamics, the covariates lack the risk of a fall. */
    public ObservedWaves(ArrivalsPanel panel, WaveTraits traits, @Nullable Dynamics dynamics) {
        this.panel = panel;
        this.traits = traits;
        this.dynamics = dynamics;
        this.signals = new PanelSignals(panel);
    }

    public WaveProgress progress(Wave wave, int age) {
        WaveProgress progress = WaveProgress.of(wave, age, traits.rule());
        if (dynamics != null) {
            progress.fallChance = nextYear(wave, age).chanceBelow(Math.ceil(progress.threshold));
        }
        return progress;
    }

    public Covariates covariates(Wave wave, WaveProgress progress) {
        return progress.addTo(traits.fixed(wave.key(), wave.startYear()));
    }

    /** A wave's covariates in its latest year, with this nowcast of its peak. */
    public Covariates latestCovariates(Wave wave, double expectedPeak) {
        WaveProgress progress = progress(wave, wave.age());
        progress.expectPeak(expectedPeak);
        return covariates(wave, progress);
    }

    /** The course expected of a wave at an age, where the prior on its duration takes the peak so far as final. */
    public WaveCourse course(Wave wave, int age, SurvivalModel survival, ShapeModel shape) {
        WaveProgress progress = progress(wave, age);
        return WaveCourse.of(
                shape, traits.trajectory(wave, age), progress.excess(), survival, covariates(wave, progress));
    }

    /** What the dynamics expected of the year after an age. */
    NextYear nextYear(Wave wave, int age) {
        ArrivalsSeries series = panel.series(wave.key());
        // A registry may remember years before the panel's first.
        int seen = Math.max(1, wave.startYear() + age - series.firstYear());
        SeriesState state = SeriesState.after(Arrays.copyOf(series.toArray(), seen));
        return Objects.requireNonNull(dynamics)
                .nextYear(0, signals.byYear(series)[seen - 1], state, 0, Double.MAX_VALUE)
                .from(state);
    }

    PanelSignals signals() {
        return signals;
    }

    WaveTraits traits() {
        return traits;
    }
}
