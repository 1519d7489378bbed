package org.surgecast.corridor.internal.fitting;

import java.util.stream.DoubleStream;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.internal.Quantiles;

/**
 * Parts observed flows into calm ones and the excess of crises, and learns how fast an excess fades. A corridor is in
 * crisis when it has over three times its usual flow, and the excess is large for one of its two countries.
 *
 * @param calm the history without the excess
 * @param excess the last period's, in people
 * @param kept the median share of an excess that was left a period later
 * @param cases the past crises that the share rests on
 */
public record Crises(FlowHistory calm, Matrix excess, double kept, int cases) {
    public static final int FEWEST_CASES = 10;

    private static final double FACTOR = 3;
    private static final double LEAST_SHARE_OF_PEOPLE = 0.002;
    private static final double LEAST_EXCESS = 20_000;
    private static final double KEPT_WITHOUT_EVIDENCE = 0.5;
    private static final double MOST_KEPT = 0.8;

    /** From the first so many periods alone. */
    public static Crises of(Tables data, int periods) {
        FlowHistory calm = FlowHistory.observed(data).get(0);
        FlowHistory excesses = calm;
        DoubleStream.Builder shares = DoubleStream.builder();
        for (Period period : data.observed().subList(0, periods)) {
            double[] people = period.populations();
            Matrix excess = new Matrix(period.size());
            for (int from = 0; from < people.length; from++) {
                for (int to = 0; to < people.length; to++) {
                    double usual = calm.usualFlow(from, to, people[from]);
                    double above = period.flows().at(from, to) - usual;
                    if (!excesses.past().isEmpty()
                            && excesses.past().get(0).flows().at(from, to) > 0) {
                        shares.add(above / excesses.past().get(0).flows().at(from, to));
                    }
                    double least = Math.max(LEAST_EXCESS, LEAST_SHARE_OF_PEOPLE * Math.min(people[from], people[to]));
                    excess.set(from, to, above > (FACTOR - 1) * usual && above > least ? above : 0);
                }
            }
            Matrix rest = Matrix.of(people.length, (from, to) -> period.flows().at(from, to) - excess.at(from, to));
            calm = calm.after(period.withFlows(rest), period.flows(), data);
            excesses = excesses.after(period.withFlows(excess), excess, data);
        }
        double[] seen = Samples.sortedKnown(shares.build());
        double kept = seen.length < FEWEST_CASES
                ? KEPT_WITHOUT_EVIDENCE
                : Math.max(0, Math.min(MOST_KEPT, Quantiles.interpolated(seen, 0.5)));
        return new Crises(calm, excesses.past().get(0).flows(), kept, seen.length);
    }
}
