package org.surgecast.corridor;

import static org.surgecast.corridor.internal.data.Samples.orElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.future.Pathway;

/** The {@link Displacement} of one run, period after period. It remembers who has been displaced already. */
final class Overlay {
    private final Displacement rules;
    private final Calibration caps;
    private final Pathway pathway;

    /** Those exposed when the projection starts are taken to have adapted or left. */
    private final double[] exposedAtStart;

    private final double[] displacedSoFar;
    private final List<String> notes = new ArrayList<>();

    Overlay(Displacement rules, Calibration caps, Pathway pathway, int firstPeriod) {
        this.rules = rules;
        this.caps = caps;
        this.pathway = pathway;

        Circumstances start = pathway.at(firstPeriod);
        exposedAtStart = exposed(start, firstPeriod);
        displacedSoFar = new double[exposedAtStart.length];
        noteIfAbsent(pathway.seaLevelRise(firstPeriod), Columns.SEA_LEVEL_RISE, "by the sea");
        noteIfAbsent(start.get(Columns.BELOW_5_M), Columns.BELOW_5_M, "from below 5 m");
        noteIfAbsent(start.get(Columns.FROM_5_TO_10_M), Columns.FROM_5_TO_10_M, "from 5 to 10 m");
        noteIfAbsent(start.get(Columns.HIGH_TEMPERATURE), Columns.HIGH_TEMPERATURE, "by heat");
        noteIfAbsent(start.get(Columns.PRECIPITATION_ANOMALY), Columns.PRECIPITATION_ANOMALY, "by drought");
    }

    List<String> notes() {
        return notes;
    }

    /** Those who cross a border in this period, within the room that the other flows leave under the caps. */
    Matrix next(int period, Circumstances plain, Matrix voluntary, double[] multipliers) {
        int size = voluntary.size();
        double[] people = plain.populations();
        double[] exposed = exposed(plain, period + Period.YEARS);
        double[] out = voluntary.outflows();
        double[] leaving = new double[size];
        for (int i = 0; i < size; i++) {
            double share = Math.max(displacedSoFar[i], Math.min(1, multipliers[i] * (exposed[i] - exposedAtStart[i])));
            double wanting = rules.crossBorderShare() * (share - displacedSoFar[i]) * people[i];
            leaving[i] = Math.max(0, Math.min(wanting, caps.outflowCap() * people[i] - out[i]));
            displacedSoFar[i] = share;
        }
        double[] appeal = Arrays.stream(exposed).map(rules::appeal).toArray();
        // From a country that nobody else leaves, people go where people are.
        Matrix pull = Matrix.of(size, (from, to) -> appeal[to] * (out[from] > 0 ? voluntary.at(from, to) : people[to]));
        double[] pulls = pull.outflows();
        Matrix wanted =
                Matrix.of(size, (from, to) -> pulls[from] == 0 ? 0 : leaving[from] * pull.at(from, to) / pulls[from]);
        double[] in = voluntary.inflows();
        double[] arriving = wanted.inflows();
        return Matrix.of(
                size,
                (from, to) -> arriving[to] == 0
                        ? 0
                        : wanted.at(from, to)
                                * Math.min(1, Math.max(0, caps.inflowCap() * people[to] - in[to]) / arriving[to]));
    }

    private double[] exposed(Circumstances state, int year) {
        double[] rise = pathway.seaLevelRise(year);
        double[] low = state.get(Columns.BELOW_5_M);
        double[] high = state.get(Columns.FROM_5_TO_10_M);
        double[] heat = state.get(Columns.HIGH_TEMPERATURE);
        double[] rain = state.get(Columns.PRECIPITATION_ANOMALY);
        return IntStream.range(0, rise.length)
                .mapToDouble(i -> 1
                        - (1 - rules.bySea(orElse(rise[i], 0), orElse(low[i], 0), orElse(high[i], 0)))
                                * (1 - rules.byHeat(orElse(heat[i], 0)))
                                * (1 - rules.byDrought(orElse(rain[i], 0))))
                .toArray();
    }

    private void noteIfAbsent(double[] values, String column, String channel) {
        long unknown = Arrays.stream(values).filter(Double::isNaN).count();
        if (unknown > 0) {
            notes.add(
                    unknown == values.length
                            ? "The data has no " + column + ", so nobody is displaced " + channel + "."
                            : unknown + " countries have no " + column + ", so nobody there is displaced " + channel
                                    + ".");
        }
    }
}
