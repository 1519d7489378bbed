package org.surgecast.internal.months;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.internal.Streams;
import org.surgecast.internal.counts.CountLaw;
import org.surgecast.internal.counts.CountLawFit;
import org.surgecast.internal.counts.SharedShocks;
import org.surgecast.internal.counts.SharedShocksFit;
import org.surgecast.internal.counts.Sizes;

/** Estimates a {@link MonthModel} from a panel. */
final class MonthFit {
    /** Small series abound, so a sample of about this many months of each size is enough. */
    private static final int ROWS_A_SIZE = 6000;

    /** With this many moves to a count above 0, over this many different months, a law borrows nothing. */
    private static final double ENOUGH_MOVES = 1500;

    private static final double ENOUGH_MONTHS = 9;

    /** Series share their shocks, so evidence on growth comes by the year. "No growth" weighs as much as this many. */
    private static final double YEARS_OF_DOUBT = 10;

    /**
     * A fit takes up part of what its own years had in common. So this share of each surprise is taken as common on
     * top.
     */
    private static final double UNSEEN_SHARE = 0.18;

    private final MonthPanel panel;
    private final int[] leads;
    private final List<Standing> sample;
    private double borrowedShare;

    MonthFit(MonthPanel panel) {
        this.panel = panel;
        this.leads = MonthModel.leads(panel.perYear);
        this.sample = sample();
    }

    MonthModel model() {
        List<CountLaw> laws =
                IntStream.range(0, leads.length).mapToObj(this::law).toList();
        MonthModel unjoined = new MonthModel(panel.perYear, laws, SharedShocks.none(), List.of(), borrowedShare);
        List<double[]> scores =
                sample.stream().map(now -> scores(unjoined, now)).toList();
        List<Memory> memories = new ArrayList<>();
        for (int band = 0; band < SharedShocks.BANDS; band++) {
            int wanted = band;
            Memory prior = borrowedShare > 0
                    ? MonthModel.builtIn(panel.perYear).memories.get(band)
                    : band == 0 ? Memory.TYPICAL : memories.get(band - 1);
            memories.add(Memory.fit(
                    IntStream.range(0, sample.size())
                            .filter(row ->
                                    SharedShocks.band(Math.rint(sample.get(row).size())) == wanted)
                            .mapToObj(scores::get)
                            .toList(),
                    leads,
                    prior));
        }
        return new MonthModel(panel.perYear, laws, shocks(scores), memories, borrowedShare);
    }

    /** Months before a series' first arrival are left out: it is in the panel because they ended. */
    private List<Standing> sample() {
        int[] bySize = new int[Sizes.KNOTS];
        BiPredicate<Integer, Levels> usable =
                (month, levels) -> month * 12 >= 2 * panel.perYear && month < panel.months - 1 && levels.absence() < 1;
        for (MonthPanel.Series series : panel.series) {
            Standing.of(panel, series, (month, levels) -> {
                bySize[sizeOf(levels)] += usable.test(month, levels) ? 1 : 0;
                return false;
            });
        }
        UniformRandomProvider rng = Streams.seeded(0).at("sample of months").open();
        List<Standing> kept = new ArrayList<>();
        for (MonthPanel.Series series : panel.series) {
            kept.addAll(Standing.of(
                    panel,
                    series,
                    (month, levels) ->
                            usable.test(month, levels) && rng.nextDouble() * bySize[sizeOf(levels)] < ROWS_A_SIZE));
        }
        return kept;
    }

    private static int sizeOf(Levels levels) {
        return Sizes.nearestKnot(Sizes.position(levels.base()));
    }

    private CountLaw law(int place) {
        int lead = leads[place];
        List<Standing> seen =
                sample.stream().filter(now -> !Double.isNaN(outcome(now, lead))).toList();
        double moves = seen.stream().filter(now -> outcome(now, lead) > 0).count();
        double months = seen.stream().map(now -> now.month).distinct().count() * 12.0 / panel.perYear;
        double own = Math.min(1, moves / ENOUGH_MOVES) * Math.min(1, months / ENOUGH_MONTHS);
        borrowedShare = Math.max(borrowedShare, 1 - own);
        if (own == 0) {
            return MonthModel.builtIn(panel.perYear).laws.get(place);
        }
        List<CountLawFit.Row> rows = seen.stream()
                .map(now -> new CountLawFit.Row(
                        now.position(),
                        MonthPredictor.values(now, lead),
                        Levels.of(outcome(now, lead)) - now.own.base(),
                        outcome(now, lead) == 0))
                .toList();
        CountLaw law = cautious(CountLawFit.of(rows, MonthPredictor::placesIn), months / 12);
        return own == 1
                ? law
                : MonthModel.builtIn(panel.perYear).laws.get(place).towards(law, own);
    }

    /** A copy that does not expect a boom's growth again. */
    private static CountLaw cautious(CountLaw law, double years) {
        double[][] change = law.medianChange.toArray();
        double believed = years / (years + YEARS_OF_DOUBT);
        for (int knot = Sizes.KNOT_OF_TEN; knot < Sizes.KNOTS; knot++) {
            change[knot][0] *= believed;
        }
        return law.withMedianChange(change);
    }

    private double[] scores(MonthModel model, Standing now) {
        return Arrays.stream(leads)
                .mapToDouble(lead -> Double.isNaN(outcome(now, lead))
                        ? Double.NaN
                        : model.ahead(now, lead, Double.MAX_VALUE).score(outcome(now, lead)))
                .toArray();
    }

    private SharedShocks shocks(List<double[]> scores) {
        List<SharedShocksFit.Surprise> surprises = new ArrayList<>();
        for (int row = 0; row < sample.size(); row++) {
            Standing now = sample.get(row);
            for (int place = leads.length / 2; place < leads.length; place++) {
                if (!Double.isNaN(scores.get(row)[place])) {
                    surprises.add(new SharedShocksFit.Surprise(
                            now.month * leads.length + place,
                            now.series.origin(),
                            now.series.destination(),
                            Math.rint(now.size()),
                            scores.get(row)[place]));
                }
            }
        }
        SharedShocks own = SharedShocksFit.of(surprises).towards(SharedShocks.alike(0.5, 0, 0.5), UNSEEN_SHARE);
        return borrowedShare == 0 ? own : own.towards(MonthModel.builtIn(panel.perYear).shocks, borrowedShare);
    }

    private double outcome(Standing now, int lead) {
        return now.month + lead < panel.months ? now.series.counts()[now.month + lead] : Double.NaN;
    }
}
