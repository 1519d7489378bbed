package org.surgecast.internal.months;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.internal.Streams;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.SharedShocks;

/**
 * Draws paths of months for the series of a panel. Each month has the distribution that its lead's law gives it, and a
 * Gaussian copula joins the months of a series and the series of the panel. A month's draws do not depend on how many
 * later ones are asked for. Thread-safe.
 */
public final class MonthSimulator {
    /** A destination's record counts as at least this many a month. */
    private static final double LOWEST_RECORD = 1000;

    /** The bits of a random number that one normal takes. */
    private static final int NORMAL_BITS = 16;

    private final MonthModel model;
    private final MonthPanel panel;
    private final SharedShocks shocks;
    private final Streams streams;
    private final int draws;

    /** Without shared shocks, series move independently. */
    public MonthSimulator(MonthModel model, MonthPanel panel, long seed, int draws, boolean sharedShocks) {
        this.model = model;
        this.panel = panel;
        this.shocks = sharedShocks ? model.shocks : SharedShocks.none();
        this.streams = Streams.seeded(seed).at("months");
        this.draws = draws;
    }

    /**
     * Fills a row of draws for each month from the first on. A known month gets its count.
     *
     * @param first counted from the panel's first, and negative before it
     * @param heldStill whether each month takes its median
     */
    public void simulate(MonthPanel.Series series, int first, boolean heldStill, double[][] into) {
        double[] counts = series.counts();
        int known = counts.length;
        while (known > 0 && Double.isNaN(counts[known - 1])) {
            known--;
        }
        int last = known - 1;
        double recordCount = Math.max(
                LOWEST_RECORD * 12 / panel.perYear, panel.destinationOf(series).largestCount());
        Standing now = last < 0
                ? Standing.around(panel, series, 0)
                : Standing.of(panel, series, (month, levels) -> month == last).get(0);
        Surprises ahead = new Surprises(series, now, "ahead", heldStill);
        for (int month = known; month < first + into.length; month++) {
            // Months that are not asked for still move the walk on.
            double[] row = month < first ? new double[draws] : into[month - first];
            ahead.draw(month, model.ahead(now, month - last, recordCount), row);
        }
        Surprises behind = null;
        for (int month = Math.min(last, first + into.length - 1); month >= first; month--) {
            if (month >= 0 && !Double.isNaN(counts[month])) {
                Arrays.fill(into[month - first], counts[month]);
                behind = null;
            } else {
                Standing around = Standing.around(panel, series, month);
                behind = behind == null ? new Surprises(series, around, "behind " + month, heldStill) : behind;
                int lead = distanceToKnown(counts, month);
                behind.draw(month, model.ahead(around, lead, recordCount), into[month - first]);
            }
        }
    }

    private static int distanceToKnown(double[] counts, int gap) {
        return IntStream.range(0, counts.length)
                .filter(month -> !Double.isNaN(counts[month]))
                .map(month -> Math.abs(month - gap))
                .min()
                .orElse(1);
    }

    /** The surprises of one series, month after month. Series that share a shock read the same stream, draw by draw. */
    private final class Surprises {
        private final MonthPanel.Series series;
        private final int band;
        private final Memory memory;
        private final double[] walk = new double[draws];
        private final boolean heldStill;
        private int steps;

        Surprises(MonthPanel.Series series, Standing from, String purpose, boolean heldStill) {
            this.heldStill = heldStill;
            this.series = series;
            this.band = SharedShocks.band(Math.rint(from.size()));
            this.memory = model.memories.get(band).outOfSample();
            step(streams.at(purpose), Math.sqrt(memory.doubt()), new double[draws]);
        }

        void draw(int month, MonthAhead law, double[] into) {
            step(streams.at(month - panel.months), 1, into);
            double noise = Math.sqrt(memory.noise());
            double scale = heldStill ? 0 : 1 / Math.sqrt(memory.variance(++steps));
            for (int draw = 0; draw < draws; draw++) {
                into[draw] = law.quantile(Approximate.normalCdf(scale * (walk[draw] + noise * into[draw])));
            }
        }

        /** Moves the walk by a step of this size, and draws the month's noise. */
        private void step(Streams time, double size, double[] noise) {
            UniformRandomProvider whole = time.at("panel").open();
            UniformRandomProvider origin = time.at("origin").at(series.origin()).open();
            UniformRandomProvider destination =
                    time.at("destination").at(series.destination()).open();
            UniformRandomProvider own = time.at("series")
                    .at(series.destination())
                    .at(series.origin())
                    .open();
            for (int draw = 0; draw < draws; draw++) {
                long a = whole.nextLong();
                long b = origin.nextLong();
                long c = destination.nextLong();
                long d = own.nextLong();
                walk[draw] += size * joined(a, b, c, d);
                noise[draw] = joined(a << NORMAL_BITS, b << NORMAL_BITS, c << NORMAL_BITS, d << NORMAL_BITS);
            }
        }

        private double joined(long whole, long origin, long destination, long own) {
            return shocks.join(
                    band,
                    Approximate.normal(whole),
                    Approximate.normal(origin),
                    Approximate.normal(destination),
                    Approximate.normal(own));
        }
    }
}
