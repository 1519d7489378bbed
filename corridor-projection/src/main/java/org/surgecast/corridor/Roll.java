package org.surgecast.corridor;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.fitting.CountryTrends;
import org.surgecast.corridor.internal.fitting.Crises;
import org.surgecast.corridor.internal.fitting.Ipf;
import org.surgecast.corridor.internal.fitting.NetFlows;
import org.surgecast.corridor.internal.fitting.SmallCorridors;

/**
 * Rolls flows forward from the end of some observed periods, with no scenario. Calm flows are predicted and calibrated,
 * what is left of crises is added, and the sum is brought to each country's net migration. For one thread.
 */
final class Roll {
    /**
     * Where a pathway has no net migration, a period may use this share of what is left of a country's first
     * population.
     */
    private static final double MOST_NET_SHARE = 0.05;

    /**
     * The small corridors know nothing of populations, so they may raise a country's calibrated totals by only this
     * factor.
     */
    private static final double MOST_GAIN = 1.1;

    /** A cap upsets net migration, and meeting that again may pass a cap, but by less each time. */
    private static final int ROUNDS_OF_CAPS = 20;

    private static final double TOLERANCE = 1e-8;

    private final Trained model;
    private final Tables data;
    private final Crises crises;
    private final SmallCorridors small;

    /**
     * By country of the data: its population less the size of its net migration so far. NaN before its first period.
     */
    private final double[] room;

    private FlowHistory calm;

    /** Its latest flows are the excess of crises, and its diaspora starts from counted stocks. */
    private FlowHistory extras;

    private int steps;

    Roll(Trained model, Tables data, int periods) {
        this.data = data;
        this.crises = Crises.of(data, periods);
        // The model's own trends and biases take crises for a country's usual course.
        List<Period> recent = crises.calm().past();
        this.model = new Trained(
                model.thresholds(),
                model.stack(),
                CountryTrends.of(
                        data, recent, recent.stream().map(Period::flows).toList()),
                model.calibration());
        this.small = SmallCorridors.fit(data, periods);
        this.room = Matrix.unknown(data.codes().size());
        this.calm = crises.calm();
        Matrix stocks = calm.countedDiaspora(data);
        this.extras = new FlowHistory(
                calm.start(), calm.countries(), List.of(calm.past().get(0).withFlows(crises.excess())), stocks, stocks);
    }

    Crises crises() {
        return crises;
    }

    /** The next period's flows. A country's net migration is NaN where it is not given. */
    Ipf.Result next(Circumstances state, double[] netMigration) {
        double[] people = state.populations();
        Calibration calibration = model.calibration();
        Ipf.Result ensemble = model.step(data, calm, state, ++steps);
        Matrix usual = small.mixedWith(ensemble.matrix(), calm, extras.diaspora(), people, calibration.corridorFactor())
                .limitedTo(
                        MathArrays.scale(MOST_GAIN, ensemble.matrix().outflows()),
                        MathArrays.scale(MOST_GAIN, ensemble.matrix().inflows()));
        Matrix excess = Matrix.of(
                people.length,
                (from, to) -> crises.kept() * extras.past().get(0).flows().orZero(from, to));
        Matrix wanted = usual.plus(excess);
        double[] net = summingToZero(netMigration);
        double[] lowest = new double[people.length];
        double[] highest = new double[people.length];
        for (int i = 0; i < people.length; i++) {
            room[calm.countries()[i]] = Samples.orElse(room[calm.countries()[i]], people[i]);
            double most = MOST_NET_SHARE * Math.max(0, Math.min(people[i], room[calm.countries()[i]]));
            lowest[i] = Samples.orElse(net[i], -most);
            highest[i] = Samples.orElse(net[i], most);
        }
        Matrix flows = calibration.capped(wanted, people);
        for (int round = 0; round < ROUNDS_OF_CAPS && NetFlows.error(flows, lowest, highest) > TOLERANCE; round++) {
            flows = calibration.capped(NetFlows.fit(flows, lowest, highest), people);
        }
        double[] in = flows.inflows();
        double[] out = flows.outflows();
        for (int i = 0; i < people.length; i++) {
            room[calm.countries()[i]] -= Math.abs(in[i] - out[i]);
        }

        // The model goes on from its own flows, or one period's net migration would be carried into the next ones.
        Period period = new Period(calm.start(), calm.countries(), people, usual);
        calm = calm.after(period, flows, data);
        extras = extras.after(period.withFlows(excess), flows, data);
        return new Ipf.Result(flows, Math.max(ensemble.marginError(), NetFlows.error(flows, lowest, highest)));
    }

    /**
     * The world neither gains nor loses. If all countries are given, each takes up the gap in proportion to its size.
     */
    static double[] summingToZero(double[] net) {
        double sum = Arrays.stream(net).sum();
        double size = Arrays.stream(net).map(Math::abs).sum();
        return size > 0
                ? Arrays.stream(net)
                        .map(own -> own - sum * Math.abs(own) / size)
                        .toArray()
                : net;
    }
}
