package org.surgecast.engine;

import java.time.YearMonth;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.surgecast.internal.Streams;
import org.surgecast.model.internal.simulation.PoissonDraws;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;

/** Simulated panels for trying the library out. Their places are made up, and their numbers describe nothing real. */
public final class SimulatedPanels {
    private static final List<String> DESTINATIONS =
            List.of("Ashford", "Brookvale", "Cedar Bay", "Dunmore", "Eastmarch", "Fairhaven", "Glenrock", "Highfield");
    private static final List<String> ORIGINS = List.of(
            "Aravia",
            "Belmora",
            "Corland",
            "Dravonia",
            "Elbistar",
            "Farasia",
            "Gondara",
            "Halvia",
            "Istrana",
            "Jorvia",
            "Kestan",
            "Lumeria",
            "Morvath",
            "Norlia",
            "Ossmark",
            "Pelagia",
            "Quessia",
            "Rodina",
            "Sarvan",
            "Tavolia");
    private static final int FIRST_YEAR = 2005;
    private static final int YEARS = 20;
    private static final double CRISIS_CHANCE = 0.1;

    private SimulatedPanels() {}

    /** Eight destinations and twenty origins over 2005–2024, with crises that rise, peak and decline. */
    public static ArrivalsPanel demo() {
        return demo(1);
    }

    /** Another panel like {@link #demo()}. */
    public static ArrivalsPanel demo(long seed) {
        Streams streams = Streams.seeded(seed).at("simulated panel");
        PanelBuilder panel = ArrivalsPanel.builder().years(FIRST_YEAR, FIRST_YEAR + YEARS - 1);
        for (String origin : ORIGINS) {
            double[] outflow = outflow(streams.at("origin").at(origin).open());
            for (int rank = 0; rank < DESTINATIONS.size(); rank++) {
                String destination = DESTINATIONS.get(rank);
                UniformRandomProvider rng = streams.at(destination).at(origin).open();
                ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(rng);
                double logShare = 0.8 * normal.sample() - 0.3 * rank;
                for (int year = 0; year < YEARS; year++) {
                    logShare += 0.1 * normal.sample();
                    double mean = outflow[year] * StrictMath.exp(logShare + 0.2 * normal.sample());
                    panel.add(destination, origin, FIRST_YEAR + year, PoissonDraws.drawOnce(mean, rng));
                }
            }
        }
        return panel.build();
    }

    /**
     * The same places by month, from January 2017 to July 2024, with seasons. The last destination is two months
     * behind.
     *
     * @since 0.2.0
     */
    public static ArrivalsPanel demoByMonth() {
        YearMonth first = YearMonth.of(2017, 1);
        int months = 91;
        PanelBuilder panel = ArrivalsPanel.builder();
        for (ArrivalsSeries series : demo().series()) {
            String destination = series.key().destination();
            UniformRandomProvider rng = Streams.seeded(1)
                    .at("simulated months")
                    .at(destination)
                    .at(series.key().origin())
                    .open();
            ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(rng);
            double[] years = series.toArray();
            int rank = DESTINATIONS.indexOf(destination);
            for (int month = 0; month < months; month++) {
                // Each year's pace is that of its middle, and moves evenly to the next.
                double time = first.getYear() - FIRST_YEAR + (month - 6) / 12.0;
                int year = (int) time;
                double pace = years[year] + (time - year) * (years[Math.min(year + 1, YEARS - 1)] - years[year]);
                double season = 0.35 * StrictMath.sin(2 * Math.PI * (month - 4 - rank / 3.0) / 12);
                double mean = pace / 12 * StrictMath.exp(season + 0.15 * normal.sample());
                if (rank == DESTINATIONS.size() - 1 && month >= months - 2) {
                    panel.notReported(destination, first.plusMonths(month));
                } else {
                    panel.add(
                            destination,
                            series.key().origin(),
                            first.plusMonths(month),
                            PoissonDraws.drawOnce(mean, rng));
                }
            }
        }
        return panel.build();
    }

    /** An origin's yearly outflow: a drifting level, multiplied during crises. */
    private static double[] outflow(UniformRandomProvider rng) {
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(rng);
        double[] outflow = new double[YEARS];
        double logLevel = 3.5 + 1.2 * normal.sample();
        int age = 0;
        int duration = 0;
        double height = 0;
        for (int year = 0; year < YEARS; year++) {
            if (age >= duration && rng.nextDouble() < CRISIS_CHANCE) {
                age = 0;
                height = StrictMath.exp(1.2 + 0.6 * normal.sample());
                duration = 2 + rng.nextInt(2 + (int) height);
            }
            age++;
            logLevel += 0.08 * normal.sample();
            double progress = Math.min(1, age / (duration + 1.0));
            double surge = height * 6.75 * progress * (1 - progress) * (1 - progress);
            outflow[year] = StrictMath.exp(logLevel) * (1 + surge);
        }
        return outflow;
    }
}
