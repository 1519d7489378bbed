package org.surgecast.internal.months;

import static org.surgecast.internal.counts.CountLaw.Part.CHANGE;
import static org.surgecast.internal.counts.CountLaw.Part.SPREAD;
import static org.surgecast.internal.counts.CountLaw.Part.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.CountLaw;

/**
 * One predictor of a later month. To add one, add a line to {@link #ALL}. Saved models know it by its name, so a name
 * keeps its meaning for ever. Each is held within limits, so that one wild month is not extrapolated.
 */
record MonthPredictor(String name, Formula formula, Set<CountLaw.Part> parts) {
    interface Formula {
        double of(Standing now, int lead);
    }

    /** The constant comes first. */
    static final List<MonthPredictor> ALL = List.of(
            of("constant", (now, lead) -> 1, ZERO, CHANGE, SPREAD),
            of("last_gap", (now, lead) -> gap(now.own.last(), now.own.base()), ZERO, CHANGE),
            of("gap_4_months", (now, lead) -> gap(now.own.smoothed(1), now.own.base()), ZERO, CHANGE),
            of("gap_10_months", (now, lead) -> gap(now.own.smoothed(2), now.own.base()), ZERO, CHANGE, SPREAD),
            of("gap_25_months", (now, lead) -> gap(now.own.smoothed(3), now.own.base()), ZERO, CHANGE),
            of("volatility", (now, lead) -> now.own.volatility(), ZERO, CHANGE, SPREAD),
            of("absence", (now, lead) -> now.own.absence(), ZERO, CHANGE),
            of("origin_momentum", (now, lead) -> momentum(now.origin), ZERO, CHANGE),
            of("origin_volatility", (now, lead) -> now.origin.volatility(), SPREAD),
            of("destination_momentum", (now, lead) -> momentum(now.destination), ZERO, CHANGE),
            of("destination_volatility", (now, lead) -> now.destination.volatility(), SPREAD),
            of("own_season", (now, lead) -> now.seasonalRise(now.ownSeasons, lead), CHANGE),
            of("destination_season", (now, lead) -> now.seasonalRise(now.destinationSeasons, lead), ZERO, CHANGE),
            of("panel_season", (now, lead) -> now.seasonalRise(now.panelSeasons, lead), CHANGE));

    static final List<String> NAMES = ALL.stream().map(MonthPredictor::name).toList();

    static int[] placesIn(CountLaw.Part part) {
        return IntStream.range(0, ALL.size())
                .filter(place -> ALL.get(place).parts.contains(part))
                .toArray();
    }

    static double[] values(Standing now, int lead) {
        double[] values = new double[ALL.size()];
        Arrays.setAll(values, place -> ALL.get(place).formula.of(now, lead));
        return values;
    }

    private static double gap(double level, double base) {
        return Approximate.clip(level - base, 1.5);
    }

    private static double momentum(Levels total) {
        return Approximate.clip(total.base() - total.smoothed(2), 0.7);
    }

    private static MonthPredictor of(String name, Formula formula, CountLaw.Part... parts) {
        return new MonthPredictor(name, formula, Set.of(parts));
    }
}
