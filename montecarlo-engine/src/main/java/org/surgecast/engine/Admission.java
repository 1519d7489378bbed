package org.surgecast.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Streams;
import org.surgecast.panel.ArrivalsPanel;

/**
 * What a scenario's plan and cap make of each path: a factor on what is still to come, by year ahead and draw. A plan
 * leaves added arrivals as stated unless they alone pass it, while a cap takes the same share of all. Immutable once
 * made.
 */
final class Admission {
    /** A cap that binds on a smaller share of the paths is worth a note. */
    private static final double SELDOM = 0.01;

    final double[][] ofForecast;
    final double[][] ofAdded;
    final List<String> notes = new ArrayList<>();

    private final Conditions scenario;
    private final Timeline timeline;
    private final double[][] demand;

    /** The demand is the total of all flows before plan and cap, with what was added. */
    Admission(Conditions scenario, Timeline timeline, double[][] demand, long seed) {
        this.scenario = scenario;
        this.timeline = timeline;
        this.demand = demand;
        int draws = demand[0].length;
        ofForecast = new double[timeline.years()][draws];
        ofAdded = new double[timeline.years()][draws];
        double[] levels =
                Streams.seeded(seed).at("planned total").open().doubles(draws).toArray();
        double[] carried = new double[draws];
        Arrays.fill(carried, 1);
        double mostCapped = -1;
        for (int ahead = 0; ahead < timeline.years(); ahead++) {
            int year = timeline.firstYear + ahead;
            double added = scenario.addedSeries().stream()
                    .sorted()
                    .mapToDouble(key -> scenario.addedArrivals(key, year))
                    .sum();
            ofForecast[ahead] = carried.clone();
            Arrays.fill(ofAdded[ahead], 1);
            if (scenario.plannedTotal(year, 0.5).isPresent()) {
                plan(ahead, added, levels, carried);
            }
            if (scenario.admissionsCap(year) != Double.POSITIVE_INFINITY) {
                mostCapped = Math.max(mostCapped, cap(ahead, added));
            }
        }
        if (mostCapped >= 0 && mostCapped < SELDOM) {
            notes.add("The admissions cap of scenario '" + scenario.name()
                    + "' barely moves the forecast: it binds on under 1% of the paths. A cap only"
                    + " trims; planned_total also raises.");
        }
    }

    /** Whether the scenario has a plan or a cap, and so needs its total to be simulated first. */
    static boolean isNeeded(Conditions scenario, Timeline timeline) {
        return IntStream.rangeClosed(timeline.firstYear, timeline.lastYear)
                .anyMatch(year -> scenario.admissionsCap(year) != Double.POSITIVE_INFINITY
                        || scenario.plannedTotal(year, 0.5).isPresent());
    }

    private void plan(int ahead, double added, double[] levels, double[] carried) {
        int year = timeline.firstYear + ahead;
        String name = "the planned total of scenario '" + scenario.name() + "' in " + year;
        int missed = 0;
        for (int draw = 0; draw < levels.length; draw++) {
            double planned = Checks.between(
                    name, scenario.plannedTotal(year, levels[draw]).orElseThrow(), 0, ArrivalsPanel.MAX_COUNT);
            double past = past(ahead, draw);
            double forecast = toCome(ahead, draw, added);
            double room = Math.max(0, planned - past);
            ofAdded[ahead][draw] = added <= room ? 1 : room / added;
            ofForecast[ahead][draw] = forecast == 0 ? 1 : Math.max(0, room - added) / forecast;
            // The months to come may have to make up for the past ones, which later years do not.
            carried[draw] = past + forecast == 0
                    ? carried[draw]
                    : past / (past + forecast) + forecast / (past + forecast) * ofForecast[ahead][draw];
            missed += planned < past || (forecast == 0 && room > added) ? 1 : 0;
        }
        if (missed > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "On %d of %d paths %s is not met: more have already come, or the path has no arrivals to scale.",
                    missed,
                    levels.length,
                    name));
        }
    }

    /** Returns the share of the paths on which it binds. */
    private double cap(int ahead, double added) {
        double cap = scenario.admissionsCap(timeline.firstYear + ahead);
        if (!(cap >= 0)) {
            throw new InvalidInputException("the admissions cap of scenario '" + scenario.name() + "' in "
                    + (timeline.firstYear + ahead) + " must be 0 or more, but is " + Checks.show(cap));
        }
        // Just under the cap, so that rounding in the sum of the parts cannot pass it.
        double target = cap * (1 - 1e-12);
        double bound = 0;
        for (int draw = 0; draw < demand[ahead].length; draw++) {
            double past = past(ahead, draw);
            double wanted = ofForecast[ahead][draw] * toCome(ahead, draw, added) + ofAdded[ahead][draw] * added;
            if (past + wanted > cap) {
                double share = target <= past ? 0 : (target - past) / wanted;
                ofForecast[ahead][draw] *= share;
                ofAdded[ahead][draw] *= share;
                bound++;
            }
        }
        return bound / demand[ahead].length;
    }

    private double past(int ahead, int draw) {
        return ahead == 0 && timeline.isUnderWay() ? demand[timeline.pastRow()][draw] : 0;
    }

    /** Without what was added. A remainder that is only rounding counts as none. */
    private double toCome(int ahead, int draw, double added) {
        double rest = demand[ahead][draw] - past(ahead, draw) - added;
        return rest > 1e-12 * demand[ahead][draw] ? rest : 0;
    }
}
