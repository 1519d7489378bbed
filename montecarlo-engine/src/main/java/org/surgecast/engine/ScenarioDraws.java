package org.surgecast.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Streams;
import org.surgecast.model.internal.simulation.FinishedYears;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.model.internal.simulation.SeriesSimulator;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/**
 * Gives what is still to come of series' years under each scenario, before any addition, plan or cap. Each thread needs
 * its own.
 */
final class ScenarioDraws {
    private final SeriesSimulator simulator;
    private final Settings settings;
    private final int firstYear;
    private final int horizon;
    private final SeriesDraws simulated;
    private final Timeline timeline;
    private final Newcomers newcomers;
    private final @Nullable MonthRun monthRun;
    private @Nullable SeriesMonths unchangedMonths;
    private @Nullable SeriesMonths months;
    private @Nullable SeriesDraws adjusted;

    private @Nullable ArrivalsSeries simulatedSeries;
    private double[] simulatedStarts = {};

    ScenarioDraws(Sources sources, Settings settings, Timeline timeline) {
        this.timeline = timeline;
        this.monthRun = sources.months();
        this.newcomers = sources.newcomers();
        this.simulator = sources.years();
        this.settings = settings;
        this.firstYear = timeline.firstYear;
        this.horizon = timeline.years();
        this.simulated = new SeriesDraws(horizon, settings.draws);
        settings.scenarios.forEach(scenario -> scenario.checkYears(firstYear, firstYear + horizon - 1));
    }

    /** The result is valid until the next call, and must not be changed. */
    SeriesDraws of(Member member, Conditions scenario) {
        return member.series() == null ? ofNoSeries(member, scenario) : of(member.series(), scenario);
    }

    private SeriesDraws ofNoSeries(Member member, Conditions scenario) {
        String destination = member.key().destination();
        simulatedSeries = null;
        months = null;
        Stream.of(simulated.arrivals(), simulated.fromWaves())
                .flatMap(Arrays::stream)
                .forEach(row -> Arrays.fill(row, 0));
        if (!member.isNewcomers()) {
            return simulated;
        }
        newcomers.draw(destination, settings.seed, simulated.from(underWay()).arrivals());
        double[] factors = byYear("baseline", scenario, year -> scenario.newcomerMultiplier(destination, year));
        for (int ahead = 0; ahead < horizon; ahead++) {
            MathArrays.scaleInPlace(factors[ahead], simulated.arrivals()[ahead]);
        }
        return simulated;
    }

    private SeriesDraws of(ArrivalsSeries series, Conditions scenario) {
        SeriesKey key = series.key();
        double[] starts = byYear("wave_starts", scenario, year -> scenario.waveStartMultiplier(key, year));
        // Scenarios that agree on wave starts differ only in arithmetic, so they share one simulation.
        if (!series.equals(simulatedSeries) || !Arrays.equals(starts, simulatedStarts)) {
            simulate(series, starts);
            simulatedSeries = series;
            simulatedStarts = starts;
        }
        double[] sizes = byYear("wave_size", scenario, year -> scenario.waveSizeMultiplier(key, year));
        double[] levels = byYear("baseline", scenario, year -> scenario.baselineMultiplier(key, year));
        double[] wholes = byYear("arrivals", scenario, year -> scenario.arrivalsMultiplier(key, year));
        sizes = MathArrays.ebeMultiply(sizes, wholes);
        levels = MathArrays.ebeMultiply(levels, wholes);
        BaselinePaths outside = scenario.baseline(key).orElse(settings.baselines.get(key));
        if (outside == null && allOnes(sizes) && allOnes(levels)) {
            return simulated;
        }
        if (adjusted == null) {
            adjusted = new SeriesDraws(horizon, settings.draws);
        }
        copyOwnBaseline(adjusted.arrivals());
        if (outside != null) {
            drawBaseline(key, scenario, outside, adjusted.from(underWay()).arrivals());
        }
        addWaves(adjusted, levels, sizes);
        return adjusted;
    }

    /** Completes a table of the latest series, whose years hold what is still to come, with its past and its months. */
    void complete(double[][] table) {
        if (months != null) {
            months.complete(table);
        } else if (timeline.hasMonths()) {
            timeline.spreadEvenly(table);
        }
    }

    /** What the months of the latest series warn of. */
    Optional<Turn> turn(ArrivalsSeries series) {
        return Optional.ofNullable(unchangedMonths).flatMap(own -> Turn.of(series, own, timeline.yearOfNextMonth()));
    }

    private void simulate(ArrivalsSeries series, double[] starts) {
        if (monthRun == null) {
            simulator.simulate(series, FinishedYears.NONE, starts, simulated);
            return;
        }
        if (unchangedMonths == null || !series.equals(simulatedSeries)) {
            unchangedMonths = new SeriesMonths(monthRun, series, timeline.firstMonth + timeline.months - 1);
        }
        months = unchangedMonths.withStarts(starts);
        simulator.simulate(
                series, months.finished(), Arrays.copyOfRange(starts, underWay(), horizon), simulated.from(underWay()));
        if (monthRun.lastDecidedYear < timeline.periods().yearOf(timeline.firstMonth + timeline.months - 1)) {
            months = months.copy();
            for (int year = monthRun.lastDecidedYear + 1; year <= timeline.lastYear; year++) {
                months.shareOut(year, simulated.arrivals()[year - firstYear]);
            }
        }
        if (timeline.isUnderWay()) {
            double[] whole = months.total(firstYear);
            double[] toCome = months.toCome(firstYear);
            for (int draw = 0; draw < settings.draws; draw++) {
                simulated.arrivals()[0][draw] = toCome[draw];
                simulated.fromWaves()[0][draw] =
                        toCome[draw] == 0 ? 0 : months.bar().excess(whole[draw]) * toCome[draw] / whole[draw];
            }
        }
    }

    /** The rows before the first whole year ahead. */
    private int underWay() {
        return timeline.isUnderWay() ? 1 : 0;
    }

    private void copyOwnBaseline(double[][] baseline) {
        for (int ahead = 0; ahead < horizon; ahead++) {
            double[] arrivals = simulated.arrivals()[ahead];
            double[] fromWaves = simulated.fromWaves()[ahead];
            Arrays.setAll(baseline[ahead], draw -> arrivals[draw] - fromWaves[draw]);
        }
    }

    private void drawBaseline(SeriesKey key, Conditions scenario, BaselinePaths outside, double[][] baseline) {
        Streams streams = Streams.seeded(settings.seed)
                .at("supplied baseline")
                .at(key.destination())
                .at(key.origin());
        String name = "the baseline supplied for " + key + " in scenario '" + scenario.name() + "'";
        double[] path = new double[baseline.length];
        for (int draw = 0; draw < settings.draws; draw++) {
            // A stream for each draw keeps scenarios in step, however many numbers their baselines use.
            UniformRandomProvider rng = streams.at(draw).open();
            Arrays.fill(path, Double.NaN);
            try {
                outside.draw(timeline.referenceYear + 1, rng, path);
            } catch (InvalidInputException e) {
                throw new InvalidInputException(name + ": " + e.getMessage(), e);
            }
            for (int ahead = 0; ahead < path.length; ahead++) {
                baseline[ahead][draw] = Checks.between(name, path[ahead], 0, ArrivalsPanel.MAX_COUNT);
            }
        }
    }

    private void addWaves(SeriesDraws baseline, double[] levels, double[] sizes) {
        for (int ahead = 0; ahead < horizon; ahead++) {
            double[] arrivals = baseline.arrivals()[ahead];
            double[] fromWaves = baseline.fromWaves()[ahead];
            double[] unscaled = simulated.fromWaves()[ahead];
            for (int draw = 0; draw < arrivals.length; draw++) {
                fromWaves[draw] = sizes[ahead] * unscaled[draw];
                arrivals[draw] = levels[ahead] * arrivals[draw] + fromWaves[draw];
            }
        }
    }

    private double[] byYear(String kind, Conditions scenario, IntToDoubleFunction multiplier) {
        String name = "the product of the " + kind + " factors of scenario '" + scenario.name() + "'";
        double[] values = new double[horizon];
        Arrays.setAll(values, ahead -> Checks.factor(name, multiplier.applyAsDouble(firstYear + ahead)));
        return values;
    }

    private static boolean allOnes(double[] multipliers) {
        return Arrays.stream(multipliers).allMatch(multiplier -> multiplier == 1);
    }
}
