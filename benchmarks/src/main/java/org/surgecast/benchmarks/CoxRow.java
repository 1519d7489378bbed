package org.surgecast.benchmarks;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;

/** An Efron fit of simulated spells, whose times are whole days so that there are ties. */
final class CoxRow {
    private CoxRow() {}

    static double speedup(Bench bench) {
        Tool survival = Tool.r("survival");
        SimulatedSpells spells = new SimulatedSpells(bench.sized(1_000_000));
        double[] days =
                Arrays.stream(spells.times).map(years -> Math.ceil(365 * years)).toArray();
        SurvivalData data = spells.endingAt(days);
        bench.export("x", spells.columns);
        bench.export("days", days);
        bench.export(
                "events",
                IntStream.range(0, days.length)
                        .mapToDouble(row -> spells.events[row] ? 1 : 0)
                        .toArray());
        Side ours = Side.of("Surgecast", () -> CoxRegression.fitter().fit(data), CoxRow::estimates);
        try (Peer peer = new Peer(bench, survival, "cox.R", 1)) {
            return Race.speedup(
                    bench.rounds(5), Agreement.within("gap in coefficients and log errors", 1e-6), ours, peer);
        }
    }

    private static double[] estimates(CoxFit fit) {
        return DoubleStream.concat(
                        Arrays.stream(fit.coefficients()),
                        fit.terms().stream().mapToDouble(term -> Math.log(fit.standardError(term))))
                .toArray();
    }
}
