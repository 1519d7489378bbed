package org.surgecast.validation;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.survival.curve.KaplanMeier;

/** The waves that one rule finds, and the grand total that it leads to in the last year forecast. Immutable. */
public final class RuleOutcome implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double threshold;
    private final int minRun;
    private final int waves;
    private final int activeWaves;
    private final double medianDuration;
    private final int year;
    private final double lower;
    private final double median;
    private final double upper;
    private final String[] notes;

    RuleOutcome(ArrivalsPanel panel, WaveModelFitter fitter, UnaryOperator<MonteCarloEngine> settings, int horizon) {
        Forecast forecast = settings.apply(ForecastEngine.of(fitter.fit(panel))).forecast(panel, horizon);
        WaveRegistry registry = forecast.registry().orElseThrow();
        List<Wave> confirmed = registry.confirmed();
        Outlook total = forecast.total();
        threshold = fitter.rule().threshold();
        minRun = fitter.rule().minRun();
        waves = confirmed.size();
        activeWaves = (int) confirmed.stream().filter(Wave::isLive).count();
        medianDuration = registry.durations()
                .map(KaplanMeier::median)
                .orElse(OptionalDouble.empty())
                .orElse(Double.NaN);
        year = panel.lastYear() + horizon;
        lower = total.quantile(year, 0.05);
        median = total.median(year);
        upper = total.quantile(year, 0.95);
        notes = forecast.notes().toArray(String[]::new);
    }

    /** δ. */
    public double threshold() {
        return threshold;
    }

    /** m. */
    public int minRun() {
        return minRun;
    }

    /** The confirmed waves, ended or not. */
    public int waves() {
        return waves;
    }

    /** Those still running. */
    public int activeWaves() {
        return activeWaves;
    }

    /** The Kaplan–Meier median in years; empty if it was not reached. */
    public OptionalDouble medianDuration() {
        return Double.isNaN(medianDuration) ? OptionalDouble.empty() : OptionalDouble.of(medianDuration);
    }

    /** The last year forecast. */
    public int year() {
        return year;
    }

    /** The 5% quantile of that year's total. */
    public double lower() {
        return lower;
    }

    /** Its median. */
    public double median() {
        return median;
    }

    /** Its 95% quantile. */
    public double upper() {
        return upper;
    }

    /** The forecast's notes, among them any warning of an implausibly long tail. */
    public List<String> notes() {
        return List.of(notes);
    }
}
