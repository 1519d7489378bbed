package org.surgecast.model.internal.baseline;

import static org.surgecast.internal.counts.CountLaw.Part.CHANGE;
import static org.surgecast.internal.counts.CountLaw.Part.SPREAD;
import static org.surgecast.internal.counts.CountLaw.Part.ZERO;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.internal.counts.CountLaw.Part;

/**
 * One predictor of a series' next year. To add one, add a line to {@link #OF_SERIES} or {@link #OF_PANEL}: the fit,
 * the paths and saved models all follow from it. Saved models know it by its name, so a name keeps its meaning for
 * ever.
 *
 * @param <S> what it is worked out from
 * @param fades whether it is news, which fades in later years, rather than a lasting trait
 * @param parts the parts of a year's law that are fitted on it
 */
record Predictor<S>(String name, ToDoubleFunction<S> formula, boolean fades, Set<Part> parts) {
    /** From the series' own past. They move along a path. The constant comes first. */
    static final List<Predictor<SeriesState>> OF_SERIES = List.of(
            trait("constant", series -> 1, ZERO, CHANGE, SPREAD),
            trait("recent_gap", series -> series.gapTo(series.recentLevel()), ZERO, CHANGE),
            trait("long_gap", series -> series.gapTo(series.longLevel()), ZERO, CHANGE, SPREAD),
            trait("volatility", SeriesState::volatility, ZERO, SPREAD),
            trait("absence", SeriesState::absence, ZERO));

    /** From the rest of the panel. They are known only up to the reference year. */
    static final List<Predictor<Standing>> OF_PANEL = List.of(
            news("share_gap", now -> SeriesState.limit(now.levelAtUsualShare() - now.level()), ZERO, CHANGE),
            news("origin_change", now -> now.origin().lastChange(), ZERO, CHANGE, SPREAD),
            news("destination_change", now -> now.destination().aboveRecent(), ZERO, CHANGE),
            trait("origin_volatility", now -> now.origin().volatility(), SPREAD),
            trait("origin_share", now -> (now.level() - now.origin().level()) / 3, ZERO, SPREAD));

    /** In the order of arrays of predictors and of their coefficients. */
    static final List<Predictor<?>> ALL =
            Stream.<Predictor<?>>concat(OF_SERIES.stream(), OF_PANEL.stream()).toList();

    static final int CONSTANT = 0;
    static final int RECENT_GAP = 1;
    static final int OWN = OF_SERIES.size();
    static final int COUNT = ALL.size();

    /** The same formulas for many paths at once. One that is not listed is worked out path by path. */
    private static final Map<String, BiConsumer<SeriesColumns, double[]>> IN_COLUMNS = Map.of(
            "recent_gap", (paths, into) -> paths.gapsTo(paths.recentLevel, into),
            "long_gap", (paths, into) -> paths.gapsTo(paths.longLevel, into),
            "volatility", SeriesColumns::volatilities,
            "absence", (paths, into) -> System.arraycopy(paths.absence, 0, into, 0, paths.size()));

    /** The places of those that a part is fitted on. */
    static int[] placesIn(Part part) {
        return IntStream.range(0, COUNT)
                .filter(place -> ALL.get(place).parts.contains(part))
                .toArray();
    }

    /** An array of all predictors, in which those of the panel are set. */
    static double[] signals(Standing standing) {
        double[] values = new double[COUNT];
        for (int place = OWN; place < COUNT; place++) {
            values[place] = OF_PANEL.get(place - OWN).formula.applyAsDouble(standing);
        }
        return values;
    }

    /** A copy of the signals with the series' own predictors filled in. */
    static double[] values(SeriesState series, double[] signals) {
        double[] values = signals.clone();
        for (int place = 0; place < OWN; place++) {
            values[place] = OF_SERIES.get(place).formula.applyAsDouble(series);
        }
        return values;
    }

    /** Fills a column for each of the series' own predictors but the constant. */
    static void fillOwn(SeriesColumns paths, double[][] into) {
        for (int place = CONSTANT + 1; place < OWN; place++) {
            Predictor<SeriesState> predictor = OF_SERIES.get(place);
            BiConsumer<SeriesColumns, double[]> atOnce = IN_COLUMNS.get(predictor.name);
            if (atOnce == null) {
                paths.each(predictor.formula, into[place]);
            } else {
                atOnce.accept(paths, into[place]);
            }
        }
    }

    private static <S> Predictor<S> trait(String name, ToDoubleFunction<S> formula, Part... parts) {
        return new Predictor<>(name, formula, false, Set.of(parts));
    }

    private static <S> Predictor<S> news(String name, ToDoubleFunction<S> formula, Part... parts) {
        return new Predictor<>(name, formula, true, Set.of(parts));
    }
}
