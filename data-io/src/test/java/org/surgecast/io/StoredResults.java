package org.surgecast.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.surgecast.corridor.Calibration;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorProjector;
import org.surgecast.corridor.CorridorProvenance;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.FlowInterval;
import org.surgecast.corridor.Projection;
import org.surgecast.detection.ThresholdRegistry;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.Uncertainty;
import org.surgecast.engine.WaveOutlook;
import org.surgecast.ensemble.Features;
import org.surgecast.ensemble.StackedRegressor;
import org.surgecast.model.Provenance;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.shape.ShapePosterior;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.ProportionalHazards;

/**
 * What the stored files give, as lines of text. {@code stored/record.sh} runs this class on release 0.1.0 to make the
 * expected lines, so it may use only that release's API. Its inputs are files, as a seed's simulated data may change.
 */
final class StoredResults {
    /** Far finer than any misread estimate would show, and the same text on every JDK. */
    private static final MathContext DIGITS = new MathContext(10);

    private static final double[] LEVELS = {0.05, 0.25, 0.5, 0.75, 0.95};
    /** Passes the three years that have a fit of their own. */
    private static final int HORIZON = 5;

    private final Path stored;
    private final List<String> lines = new ArrayList<>();

    private final UnaryOperator<CorridorProjector> asReleased;

    private StoredResults(Path stored, UnaryOperator<CorridorProjector> asReleased) {
        this.asReleased = asReleased;
        this.stored = stored;
    }

    /** Takes the folder of stored files, and then the names of the results to write into it. */
    public static void main(String[] args) throws IOException {
        Path stored = Path.of(args[0]);
        for (String name : List.of(args).subList(1, args.length)) {
            Files.writeString(
                    expected(stored, name), String.join("\n", of(stored, name, UnaryOperator.identity())) + "\n");
        }
    }

    static Path expected(Path stored, String name) {
        return stored.resolve("expected").resolve(name + ".txt");
    }

    /** The result named by a stored file's stem, a dot and a kind, such as {@code model-1.estimates}. */
    static List<String> of(Path stored, String name, UnaryOperator<CorridorProjector> asReleased) {
        String stem = name.substring(0, name.indexOf('.'));
        Path json = stored.resolve(stem + ".json");
        Path binary = stored.resolve(stem + ".bin");
        StoredResults results = new StoredResults(stored, asReleased);
        switch (name.substring(stem.length() + 1)) {
            case "estimates" -> results.addEstimates(Models.load(json));
            case "central-forecast" -> results.addCentralForecast(Models.load(json));
            case "seeded-forecast" -> results.addSeededForecast(Models.load(json));
            case "waves" -> results.addRegistryAndItsNextYear(Registries.load(json));
            case "predictions" -> results.addPredictions(Corridors.load(binary));
            case "projection" -> results.addProjection(Corridors.load(binary));
            case "seeded-totals" -> results.addIntervalsOfTotals(Corridors.load(binary));
            default -> throw new IllegalArgumentException("there is no result " + name);
        }
        return results.lines;
    }

    private void addEstimates(WaveModel model) {
        Provenance source = model.provenance();
        add("provenance", source.inputHash(), source.firstYear(), source.lastYear(), source.libraryVersion());
        add("method", model.method().name(), source.yearBasis().name(), model.usesPooledModel(), model.notes());
        addRule(model.rule());
        add("regions", model.regions().toMap());
        add("last early year", model.lastEarlyYear());
        add("shape weight", model.shapeWeight());
        add("candidate chance", model.candidateChance());
        ProportionalHazards hazards = (ProportionalHazards) model.survival();
        for (int term = 0; term < hazards.terms().size(); term++) {
            String name = hazards.terms().get(term);
            add(name + " coefficient, reference", hazards.coefficients()[term], hazards.reference()[term]);
            add(name + " covariance", hazards.covariance()[term]);
        }
        add("reference levels", new TreeMap<>(hazards.referenceLevels()));
        add("frailty", hazards.frailty().sd(), hazards.frailty().grouping().orElse("ungrouped"));
        new TreeMap<>(hazards.frailty().effects())
                .forEach((group, effect) -> add("frailty of " + group, effect.mean(), effect.sd()));
        // Old enough to reach the tail.
        for (int age = 1; age <= 22; age++) {
            add("cumulative hazard at " + age, hazards.baseline().cumulativeHazard(age));
        }
        for (String region : List.of("East", "Other")) {
            // A first year in each class of intensity.
            for (double first : new double[] {40, 70, 160, 500, 1500}) {
                ShapePosterior shape = model.shape()
                        .update(Trajectory.of(20, first, 1.5 * first).withRegion(region));
                add(
                        "shape in " + region + " after " + text(first),
                        shape.logLikelihood(6),
                        IntStream.rangeClosed(1, 4)
                                .mapToDouble(ahead -> shape.expectedExcess(6, ahead))
                                .toArray());
            }
        }
    }

    /** With uncertainty held still, a series outside a wave follows its medians, whatever the seed. */
    private void addCentralForecast(WaveModel model) {
        Forecast forecast = ForecastEngine.of(model)
                .without(Uncertainty.values())
                .withDraws(200)
                .forecast(panel(), HORIZON);
        List<SeriesKey> inWaves =
                forecast.waves().stream().map(wave -> wave.wave().key()).toList();
        List<Outlook> calm = forecast.panel().series().stream()
                .map(ArrivalsSeries::key)
                .filter(key -> !inWaves.contains(key))
                .map(forecast::series)
                .toList();
        for (Outlook outlook : calm) {
            add(
                    outlook.key().destination() + "/" + outlook.key().origin(),
                    IntStream.rangeClosed(1, HORIZON)
                            .mapToDouble(ahead -> outlook.mean(forecast.referenceYear() + ahead))
                            .toArray());
        }
        for (WaveOutlook wave : forecast.waves()) {
            Covariates x = wave.covariates();
            add(
                    wave.wave().id() + " hazard",
                    model.survival().endProbability(wave.wave().age(), x));
        }
    }

    private void addSeededForecast(WaveModel model) {
        Forecast forecast = ForecastEngine.of(model).withSeed(7).withDraws(200).forecast(panel(), HORIZON);
        for (Outlook outlook : forecast.outlooks()) {
            for (int ahead = 1; ahead <= HORIZON; ahead++) {
                int year = forecast.referenceYear() + ahead;
                add(
                        outlook.key().destination() + "/" + outlook.key().origin() + " " + year,
                        outlook.mean(year),
                        Arrays.stream(LEVELS)
                                .map(level -> outlook.quantile(year, level))
                                .toArray());
            }
        }
        for (WaveOutlook wave : forecast.waves()) {
            add(
                    wave.wave().id(),
                    wave.expectedPeak(),
                    wave.chanceReal(),
                    wave.chanceOfEnding(),
                    wave.expectedRemainingYears(),
                    wave.chanceInWave());
        }
    }

    private void addRegistryAndItsNextYear(ThresholdRegistry registry) {
        addRule(registry.rule());
        addRegistry(registry);
        addRegistry(registry.update(
                registry.year() + 1,
                registry.history().orElseThrow().series().stream()
                        .collect(Collectors.toMap(ArrivalsSeries::key, series -> 45.0))));
    }

    private void addRegistry(ThresholdRegistry registry) {
        ArrivalsPanel history = registry.history().orElseThrow();
        add("years", history.firstYear(), registry.year(), history.yearBasis().name(), history.isAbsentUnknown());
        for (ArrivalsSeries series : history.series()) {
            add(series.key().destination() + "/" + series.key().origin(), series.firstRowYear(), series.toArray());
        }
        registry.waves().forEach(wave -> addWave("wave ", wave));
        registry.failedCandidates().forEach(wave -> addWave("failed candidate ", wave));
    }

    private void addWave(String kind, Wave wave) {
        add(kind + wave.id(), wave.endYear(), wave.status().name(), wave.baseline(), wave.arrivals());
    }

    private void addRule(WaveRule rule) {
        add("rule", rule.threshold(), rule.minRun(), rule.gapTolerance(), rule.minPeak());
    }

    private void addPredictions(CorridorModel model) {
        CorridorProvenance source = model.provenance();
        add("provenance", source.inputHash(), source.firstPeriod(), source.lastPeriod(), source.libraryVersion());
        add("preset, seed", source.preset().name(), source.seed());
        add("notes", model.notes());
        Calibration limits = model.calibration();
        add("calibration", limits.corridorFactor(), limits.trajectoryWeight(), limits.outflowCap(), limits.inflowCap());
        StackedRegressor ensemble = model.ensemble();
        add("intercept", ensemble.intercept());
        Map<String, Double> weights = new TreeMap<>(ensemble.weights());
        weights.forEach((member, weight) -> add("weight of " + member, weight));
        Features features = world().features(source.lastPeriod());
        Features members = ensemble.memberPredictions(features);
        double[] stacked = ensemble.predict(features);
        for (int row = 0; row < stacked.length; row++) {
            List<Object> predictions = new ArrayList<>(List.of(stacked[row]));
            for (String member : new TreeSet<>(members.names())) {
                predictions.add(members.column(member)[row]);
            }
            add("corridor " + row, predictions.toArray());
        }
    }

    private void addProjection(CorridorModel model) {
        Projection run = project(model);
        for (int period : run.periods()) {
            for (String origin : run.countries()) {
                for (String destination : run.countries()) {
                    if (!origin.equals(destination)) {
                        add(
                                origin + " to " + destination + " " + period,
                                run.flow(origin, destination, period),
                                run.displaced(origin, destination, period),
                                run.flowInterval(origin, destination, period, 0.5),
                                run.flowInterval(origin, destination, period, 0.9));
                    }
                }
            }
        }
    }

    private void addIntervalsOfTotals(CorridorModel model) {
        Projection run = project(model);
        for (int period : run.periods()) {
            add("world " + period, run.worldTotal(period), run.worldInterval(period, 0.9));
            for (String code : run.countries()) {
                add("from " + code + " " + period, run.outflow(code, period), run.outflowInterval(code, period, 0.9));
                add("to " + code + " " + period, run.inflow(code, period), run.inflowInterval(code, period, 0.9));
            }
        }
    }

    private Projection project(CorridorModel model) {
        return asReleased
                .apply(CorridorProjector.of(model, world()))
                .withLastYear(2030)
                .project("high", CorridorScenario.baselinePlus());
    }

    private ArrivalsPanel panel() {
        return Panels.read(stored.resolve("inputs/arrivals.csv"));
    }

    private CorridorData world() {
        return Corridors.read(stored.resolve("inputs/world"));
    }

    private void add(String label, Object... values) {
        lines.add(label + ": " + Arrays.stream(values).map(StoredResults::text).collect(Collectors.joining(" ")));
    }

    private static String text(Object value) {
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToObj(StoredResults::text).collect(Collectors.joining(" ", "[", "]"));
        }
        if (value instanceof FlowInterval interval) {
            return text(new double[] {interval.lower(), interval.upper()});
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
        }
        return String.valueOf(value);
    }
}
