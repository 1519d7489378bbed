package org.surgecast.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.BaselinePaths;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.internal.Checks;
import org.surgecast.internal.Streams;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;

/**
 * The outlook for some wider quantity, such as a state's net migration, to which a forecast's waves are joined.
 *
 * <p>Use {@link #plusWaves} if it leaves waves out, and {@link #mixedWithWaves} if past waves are part of it. Its
 * values may be negative. It is drawn independently of the waves, and with the same random numbers in every scenario.
 * Immutable.
 */
public final class OutsideBaseline {
    /** The paths as they stand in a reference year. */
    private final IntFunction<BaselinePaths> asOf;

    private final @Nullable YearlySeries history;
    private final Map<String, BaselinePaths> byScenario;
    private final YearBasis yearBasis;
    private final long seed;

    private OutsideBaseline(
            IntFunction<BaselinePaths> asOf,
            @Nullable YearlySeries history,
            Map<String, BaselinePaths> byScenario,
            YearBasis yearBasis,
            long seed) {
        this.asOf = asOf;
        this.history = history;
        this.byScenario = Map.copyOf(byScenario);
        this.yearBasis = yearBasis;
        this.seed = seed;
    }

    /** A baseline from a model of your own, in years of this basis. */
    public static OutsideBaseline of(BaselinePaths paths, YearBasis yearBasis) {
        return new OutsideBaseline(referenceYear -> paths, null, Map.of(), yearBasis, 1);
    }

    /** A baseline that picks from paths simulated elsewhere, in years of this basis. */
    public static OutsideBaseline of(SamplePaths paths, YearBasis yearBasis) {
        return of(BaselinePaths.resampling(paths), yearBasis);
    }

    /**
     * A local level fitted to a series: y = level + σε, after which the level moves by ασε.
     *
     * <p>ε is Student's t with 3 degrees of freedom, and each path draws α and σ from their posterior. There is no
     * trend. The fit is made on use, to the years up to the forecast's reference year, of which five must be known.
     *
     * <p>It knows only the swings that the series has shown. On US states' net migration, 2009–2025, its 90% intervals
     * held about two outcomes in three.
     */
    public static OutsideBaseline fittedTo(YearlySeries series) {
        return new OutsideBaseline(year -> new LocalLevel(series, year), series, Map.of(), series.yearBasis(), 1);
    }

    /** Gives one of the forecast's scenarios a baseline of its own, in years of this baseline's present basis. */
    public OutsideBaseline withScenario(String name, BaselinePaths scenarioPaths) {
        Map<String, BaselinePaths> copy = new HashMap<>(byScenario);
        copy.put(name, scenarioPaths);
        return new OutsideBaseline(asOf, history, copy, yearBasis, seed);
    }

    /** Sets the seed of the baseline's draws. The default is 1. */
    public OutsideBaseline withSeed(long newSeed) {
        return new OutsideBaseline(asOf, history, byScenario, yearBasis, newSeed);
    }

    /**
     * This baseline in years of another basis, assuming that flow is even within a year.
     *
     * <p>Each path is converted by the overlap in months, as {@link YearlySeries#convertedTo} describes. Given paths
     * must therefore cover one year more: after the forecast if the new years end later, or else before it.
     */
    public OutsideBaseline convertedTo(YearBasis basis) {
        YearOverlap overlap = YearOverlap.between(yearBasis, basis);
        if (history != null && history.yearBasis() != yearBasis && basis != yearBasis) {
            throw new InvalidInputException("the baseline is already converted from " + history.yearBasis()
                    + " years; convert the original instead");
        }
        Map<String, BaselinePaths> converted = new HashMap<>();
        byScenario.forEach((name, paths) -> converted.put(name, convert(paths, overlap)));
        return new OutsideBaseline(year -> convert(asOf.apply(year), overlap), history, converted, basis, seed);
    }

    /** The baseline alone, over the years that follow a reference year. Scenarios' own baselines are left out. */
    public SamplePaths paths(int referenceYear, int horizon, int draws) {
        Checks.between("the reference year", referenceYear, ArrivalsPanel.MIN_YEAR, ArrivalsPanel.MAX_YEAR);
        Checks.between("the horizon", horizon, 1, ArrivalsPanel.MAX_YEARS);
        Checks.atLeast("draws", draws, 1);
        return SamplePaths.of(referenceYear + 1, draw(asOf.apply(referenceYear), referenceYear + 1, horizon, draws));
    }

    /**
     * Adds waves to a baseline that leaves them out: Y = μ + scale × wave excess, along each path.
     *
     * @param scale how much of the outside quantity one arrival adds, such as the share who stay; 0 or more
     */
    public SamplePaths plusWaves(Outlook outlook, double scale) {
        return mixedWithWaves(outlook, scale, 0);
    }

    /**
     * Replaces the wave excess e that a baseline already holds by the simulated excess W: Y = μ + scale × (W − e).
     *
     * <p>If waves are active with chance p, and then add m on average, the mean is the mixture (1 − p)ν + p(ν + scale ×
     * m) around the wave-free baseline ν = μ − scale × e. With e = 0 that is the mean of {@link #plusWaves}, so mixing
     * alone removes no double counting: taking e out does. It comes out of paths without a wave too. If it stayed in
     * them, part of it would still count twice, and a small wave would give less than none.
     *
     * <p>Only the level is corrected. The baseline's spread still holds whatever past waves added to it.
     *
     * @param scale how much of the outside quantity one arrival adds; 0 or more
     * @param embeddedExcess e, in arrivals a year and the same in every scenario: your own figure, or {@link
     *     #embeddedExcess}
     */
    public SamplePaths mixedWithWaves(Outlook outlook, double scale, double embeddedExcess) {
        Checks.notNegative("the scale", scale);
        Checks.notNegative("the embedded wave excess", embeddedExcess);
        requireBasisOf(outlook);
        for (String name : byScenario.keySet()) {
            outlook.scenario(name);
        }
        BaselinePaths shared = asOf.apply(referenceYear(outlook));
        Map<String, Double> weights = outlook.scenarioWeights();
        List<SamplePaths> parts = weights.keySet().stream()
                .map(name -> join(
                        byScenario.getOrDefault(name, shared),
                        outlook.scenario(name).wavePaths(),
                        scale,
                        embeddedExcess))
                .toList();
        return SamplePaths.mix(
                parts,
                weights.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /**
     * The wave excess that a {@linkplain #fittedTo fitted} baseline carries forward, in arrivals a year.
     *
     * <p>The fitted level is a weighted mean of past years, so it holds the same weighted mean of the excess that the
     * outlook's series had in them. A year in which that excess is unknown takes the nearest known year's.
     *
     * @param rule the rule of the model that made the forecast
     */
    public double embeddedExcess(Outlook outlook, WaveRule rule) {
        if (history == null) {
            throw new InvalidInputException(
                    "the baseline was given, not fitted, so state the wave excess that it embeds yourself");
        }
        requireBasisOf(outlook);
        YearlySeries excess = PastExcess.of(outlook, rule).convertedTo(history.yearBasis());
        List<Integer> known =
                Arrays.stream(excess.yearsKnownBy(Integer.MAX_VALUE)).boxed().toList();
        if (known.stream().noneMatch(history::isKnown)) {
            throw new InvalidInputException("no year is known both in the baseline's series and in every series of "
                    + outlook.key() + ", so state the embedded wave excess yourself");
        }
        return new LocalLevel(history, referenceYear(outlook))
                .levelOf(year -> excess.value(known.stream()
                        .min(Comparator.comparingInt(other -> Math.abs(other - year)))
                        .orElseThrow()));
    }

    private void requireBasisOf(Outlook outlook) {
        if (outlook.yearBasis() != yearBasis) {
            throw new InvalidInputException("the waves are in " + outlook.yearBasis() + " years and the baseline in "
                    + yearBasis + " years; convert the baseline first, with convertedTo");
        }
    }

    private SamplePaths join(BaselinePaths baseline, SamplePaths waves, double scale, double embeddedExcess) {
        int firstYear = waves.firstYear();
        double[][] joined = draw(baseline, firstYear, waves.lastYear() - firstYear + 1, waves.draws());
        for (int draw = 0; draw < joined.length; draw++) {
            for (int ahead = 0; ahead < joined[draw].length; ahead++) {
                joined[draw][ahead] += scale * (waves.value(draw, firstYear + ahead) - embeddedExcess);
            }
        }
        return SamplePaths.of(firstYear, joined);
    }

    private double[][] draw(BaselinePaths baseline, int firstYear, int horizon, int draws) {
        Streams streams = Streams.seeded(seed).at("outside baseline");
        double[][] paths = new double[draws][horizon];
        for (int draw = 0; draw < draws; draw++) {
            Arrays.fill(paths[draw], Double.NaN);
            baseline.draw(firstYear, streams.at(draw).open(), paths[draw]);
        }
        return paths;
    }

    private static BaselinePaths convert(BaselinePaths paths, YearOverlap overlap) {
        return (firstYear, rng, path) -> {
            int oldFirstYear = firstYear - overlap.yearsBefore();
            double[] old = new double[overlap.yearsBefore() + path.length + overlap.yearsAfter()];
            Arrays.fill(old, Double.NaN);
            paths.draw(oldFirstYear, rng, old);
            Arrays.setAll(path, ahead -> overlap.convert(year -> old[year - oldFirstYear], firstYear + ahead));
        };
    }

    private static int referenceYear(Outlook outlook) {
        return outlook.history().get(0).lastYear();
    }
}
