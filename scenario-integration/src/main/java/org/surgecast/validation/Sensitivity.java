package org.surgecast.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.surgecast.Job;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.internal.Checks;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;

/**
 * Refits and forecasts over a grid of thresholds δ and minimum runs m, to show how much hangs on what counts as a wave.
 * The rest of the rule is the fitter's. Immutable: each {@code with…} gives a copy.
 */
public final class Sensitivity {
    private final WaveModelFitter fitter;
    private final UnaryOperator<MonteCarloEngine> settings;
    private final List<Double> thresholds;
    private final List<Integer> minRuns;
    private final int horizon;

    private Sensitivity(
            WaveModelFitter fitter,
            UnaryOperator<MonteCarloEngine> settings,
            List<Double> thresholds,
            List<Integer> minRuns,
            int horizon) {
        Checks.atLeast("the number of rules", thresholds.size() * minRuns.size(), 1);
        this.fitter = fitter;
        this.settings = settings;
        this.thresholds = thresholds;
        this.minRuns = minRuns;
        this.horizon = Checks.atLeast("the horizon", horizon, 1);
    }

    /** δ of 0.3, 0.5 and 1 by m of 1, 2 and 3, three years ahead, with these settings of the engine. */
    public static Sensitivity of(WaveModelFitter fitter, UnaryOperator<MonteCarloEngine> settings) {
        return new Sensitivity(fitter, settings, List.of(0.3, 0.5, 1.0), List.of(1, 2, 3), 3);
    }

    /**
     * Sets the values of δ.
     *
     * @throws org.surgecast.InvalidInputException if no value is given
     */
    public Sensitivity withThresholds(double... values) {
        return new Sensitivity(
                fitter, settings, Arrays.stream(values).boxed().distinct().toList(), minRuns, horizon);
    }

    /**
     * Sets the values of m.
     *
     * @throws org.surgecast.InvalidInputException if no value is given
     */
    public Sensitivity withMinRuns(int... values) {
        return new Sensitivity(
                fitter,
                settings,
                thresholds,
                Arrays.stream(values).boxed().distinct().toList(),
                horizon);
    }

    /**
     * Sets the years ahead.
     *
     * @throws org.surgecast.InvalidInputException if {@code years} is below 1
     */
    public Sensitivity withHorizon(int years) {
        return new Sensitivity(fitter, settings, thresholds, minRuns, years);
    }

    /** The rules of the grid, by threshold and then minimum run. */
    public List<WaveRule> rules() {
        return thresholds.stream()
                .flatMap(threshold -> minRuns.stream()
                        .map(minRun -> fitter.rule().withThreshold(threshold).withMinRun(minRun)))
                .toList();
    }

    /** Runs the grid here, and gives an outcome for each rule. */
    public List<RuleOutcome> run(ArrivalsPanel panel) {
        return job(panel).run();
    }

    /** The grid as one unit for each rule, to run with progress or elsewhere. */
    public Job<List<RuleOutcome>> job(ArrivalsPanel panel) {
        List<WaveRule> rules = rules();
        return Job.of(
                "sensitivity",
                rules.size(),
                RuleOutcome.class,
                unit -> new RuleOutcome(panel, fitter.withRule(rules.get(unit)), settings, horizon),
                outcomes -> outcomes);
    }

    /** A backtest with one method for each rule, named like "threshold 0.5, min run 2". */
    public Backtest backtest() {
        Backtest backtest = Backtest.ofPersistence().withHorizon(horizon);
        for (WaveRule rule : rules()) {
            String name = "threshold " + Checks.show(rule.threshold()) + ", min run " + rule.minRun();
            backtest = backtest.with(name, fitter.withRule(rule), settings);
        }
        return backtest;
    }
}
