package org.surgecast.io.internal.report;

import static org.surgecast.internal.json.Json.object;
import static org.surgecast.io.internal.report.PageData.rounded;

import java.io.IOException;
import java.io.Writer;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.surgecast.detection.ThresholdRegistry;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.engine.WaveOutlook;
import org.surgecast.engine.WaveWarning;
import org.surgecast.model.HazardRatio;
import org.surgecast.model.WaveCovariates;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.Periods;
import org.surgecast.panel.SeriesKey;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.curve.KaplanMeier;

/** The report of a forecast. It shows what the forecast has stored, and simulates nothing. */
public final class ForecastPage {
    private static final int YEARS_OF_MONTHS_SHOWN = 3;
    private static final Page PAGE = new Page(
            "Forecast of arrivals", "forecast.html", "fan.js", "waves.js", "months.js", "planning.js", "forecast.js");

    private final Forecast forecast;
    private final List<String> scenarios;
    private final Fan fan;
    private final List<YearMonth> months;
    private final Map<SeriesKey, List<Wave>> waves;

    private ForecastPage(Forecast forecast) {
        this.forecast = forecast;
        scenarios = forecast.scenarioNames();
        months = forecast.months();
        fan = Fan.of(forecast.levels());
        waves = forecast.registry().map(WaveRegistry::waves).orElse(List.of()).stream()
                .collect(Collectors.groupingBy(Wave::key));
    }

    /** Writes the page to a writer that stays open. */
    public static void write(Forecast forecast, Writer out) throws IOException {
        PAGE.write(new ForecastPage(forecast).data(), out);
    }

    private Map<String, Object> data() {
        Map<String, Double> weights = forecast.scenario(Forecast.ALL_SCENARIOS).scenarioWeights();
        Map<String, Object> data = object(
                "firstYear",
                forecast.panel().firstYear(),
                "referenceYear",
                forecast.referenceYear(),
                "firstComingYear",
                forecast.firstYear(),
                "horizon",
                forecast.horizon(),
                "yearBasis",
                forecast.panel().yearBasis().name(),
                "total",
                SeriesKey.TOTAL,
                "levels",
                fan.levels(),
                "bands",
                fan.bands().stream().map(band -> List.of(band.low(), band.high())),
                "scenarios",
                scenarios.stream().map(name -> scenario(name, weights)),
                "notes",
                forecast.notes(),
                "liveWaves",
                forecast.waves().stream().map(this::liveWave),
                "outlooks",
                forecast.outlooks().stream().map(this::outlook));
        if (!months.isEmpty()) {
            data.put("months", calendar());
            data.put(
                    "warnings",
                    forecast.warnings().stream()
                            .filter(warning -> warning.arrivalsAtStake() >= 1)
                            .map(ForecastPage::warning));
        }
        data.put(
                "groups",
                forecast.groups().entrySet().stream()
                        .map(group -> object("name", group.getKey(), "destinations", List.copyOf(group.getValue()))));
        data.put("simulated", isSimulated(forecast.panel()));
        forecast.registry().ifPresent(registry -> data.put("ownWaves", !(registry instanceof ThresholdRegistry)));
        forecast.model().ifPresent(model -> data.put("model", model(model)));
        forecast.registry().flatMap(WaveRegistry::durations).ifPresent(curve -> data.put("survival", survival(curve)));
        return data;
    }

    /** Known by its made-up places, which outlast another seed, a cut of the panel and a trip through a file. */
    private static boolean isSimulated(ArrivalsPanel panel) {
        ArrivalsPanel demo = SimulatedPanels.demo();
        return panel.series().stream().map(ArrivalsSeries::key).allMatch(demo::contains);
    }

    private static Map<String, Object> scenario(String name, Map<String, Double> weights) {
        return object("name", name, "weight", weights.getOrDefault(name, 1.0));
    }

    private Map<String, Object> outlook(Outlook outlook) {
        SeriesKey key = outlook.key();
        List<Integer> years = IntStream.rangeClosed(forecast.firstYear(), forecast.referenceYear() + forecast.horizon())
                .boxed()
                .toList();
        List<double[]> figures = scenarios.stream()
                .map(outlook::scenario)
                .map(own -> figures(years, own::mean, own::quantile))
                .toList();
        Map<String, Object> data = object("to", key.destination(), "from", key.origin(), "figures", figures);
        if (!months.isEmpty()) {
            data.put("soFar", rounded(outlook.arrivedSoFar()));
            data.put(
                    "monthFigures",
                    scenarios.stream()
                            .map(outlook::scenario)
                            .map(own -> figures(months, own::mean, own::quantile))
                            .toList());
        }
        if (key.origin().equals(SeriesKey.TOTAL)) {
            List<Outlook> views = scenarios.stream().map(outlook::scenario).toList();
            data.put(
                    "sums",
                    views.stream()
                            .map(own -> figures(
                                    years,
                                    last -> IntStream.rangeClosed(years.get(0), last)
                                            .mapToDouble(own::mean)
                                            .sum(),
                                    own::quantileOfSum))
                            .toList());
            data.put(
                    "peaks",
                    views.stream()
                            .map(own ->
                                    years.stream().map(last -> peaks(own, last)).toList())
                            .toList());
        } else {
            addPast(outlook, data);
        }
        return data;
    }

    private void addPast(Outlook outlook, Map<String, Object> data) {
        SeriesKey key = outlook.key();
        // A series that a scenario adds has had no arrivals.
        Optional<ArrivalsSeries> past = outlook.history().stream().findFirst();
        if (!months.isEmpty()) {
            double[] byPeriod = past.map(ArrivalsSeries::byPeriod)
                    .orElse(new double[forecast.panel().periods().orElseThrow().size()]);
            data.put(
                    "monthCounts",
                    Arrays.stream(byPeriod)
                            .skip(firstMonthShown())
                            .map(PageData::rounded)
                            .toArray());
        }
        double[] counts = past.map(ArrivalsSeries::toArray)
                .orElse(new double[forecast.referenceYear() - forecast.panel().firstYear() + 1]);
        Arrays.setAll(counts, year -> rounded(counts[year]));
        data.put("counts", counts);
        data.put(
                "waves",
                waves.getOrDefault(key, List.of()).stream()
                        .map(ForecastPage::span)
                        .toList());
    }

    /** For each time in turn, the mean and then the fan's quantiles. */
    private <T> double[] figures(List<T> times, ToDoubleFunction<T> mean, ToDoubleBiFunction<T, Double> quantile) {
        double[] figures = new double[times.size() * (1 + fan.levels().size())];
        int next = 0;
        for (T time : times) {
            figures[next++] = rounded(mean.applyAsDouble(time));
            for (double level : fan.levels()) {
                figures[next++] = rounded(quantile.applyAsDouble(time, level));
            }
        }
        return figures;
    }

    /** Fifty equally likely values of the highest year up to this one, rounded up so that no excess is hidden. */
    private static double[] peaks(Outlook total, int lastYear) {
        return IntStream.range(0, 50)
                .mapToDouble(step -> Math.ceil(total.quantileOfPeak(lastYear, (2 * step + 1) / 100.0) - 1e-6))
                .toArray();
    }

    private int firstMonthShown() {
        Periods periods = forecast.panel().periods().orElseThrow();
        return Math.max(0, periods.size() - YEARS_OF_MONTHS_SHOWN * periods.perYear());
    }

    private Map<String, Object> calendar() {
        Periods periods = forecast.panel().periods().orElseThrow();
        return object(
                "unit",
                periods.monthsEach() == 1 ? "month" : periods.monthsEach() == 3 ? "quarter" : "half-year",
                "past",
                IntStream.range(firstMonthShown(), periods.size()).mapToObj(periods::label),
                "coming",
                months.stream().map(month -> periods.label(periods.indexOf(month))));
    }

    private static Map<String, Object> warning(WaveWarning warning) {
        return object(
                "to",
                warning.key().destination(),
                "from",
                warning.key().origin(),
                "year",
                warning.year(),
                "ends",
                warning.inWave(),
                "chance",
                warning.chance(),
                "atStake",
                rounded(warning.arrivalsAtStake()),
                "soFar",
                rounded(warning.arrivedSoFar()),
                "median",
                rounded(warning.median()),
                "threshold",
                rounded(warning.threshold()));
    }

    private static List<Object> span(Wave wave) {
        return List.of(wave.startYear(), wave.endYear(), wave.status() != WaveStatus.CANDIDATE);
    }

    /** With months, the year under way is passed over. */
    private double latest(Wave wave) {
        double[] counts = wave.arrivals();
        boolean underWay = forecast.firstYear() == forecast.referenceYear() && Double.isNaN(counts[wave.age() - 1]);
        return counts[Math.max(0, wave.age() - (underWay ? 2 : 1))];
    }

    private Map<String, Object> liveWave(WaveOutlook outlook) {
        Wave wave = outlook.wave();
        return object(
                "to",
                wave.key().destination(),
                "from",
                wave.key().origin(),
                "start",
                wave.startYear(),
                "confirmed",
                wave.status() != WaveStatus.CANDIDATE,
                "baseline",
                rounded(wave.baseline()),
                "peak",
                rounded(wave.peak()),
                "latest",
                rounded(latest(wave)),
                "chanceReal",
                outlook.chanceReal(),
                "lasting",
                DoubleStream.of(outlook.chanceOfLasting(1), outlook.chanceOfLasting(3), outlook.chanceOfLasting(5))
                        .map(chance -> chance > 0 && chance < 1
                                ? Math.max(0.001, Math.min(0.999, Math.rint(1000 * chance) / 1000))
                                : chance)
                        .toArray(),
                "yearsLeft",
                outlook.medianRemainingYears().orElse(-1),
                "yearsToHalf",
                outlook.medianYearsToHalfPeak().orElse(-1),
                "toCome",
                DoubleStream.of(0.5, 0.05, 0.95)
                        .map(outlook::arrivalsInFiveYears)
                        .map(PageData::rounded)
                        .toArray());
    }

    private static Map<String, Object> model(WaveModel model) {
        WaveRule rule = model.rule();
        Map<String, Object> data = object(
                "method", model.method().label(),
                "firstYear", model.provenance().firstYear(),
                "lastYear", model.provenance().lastYear(),
                "threshold", rule.threshold(),
                "minRun", rule.minRun(),
                "gapTolerance", rule.gapTolerance(),
                "minPeak", rule.minPeak());
        List<HazardRatio> ratios = model.hazardRatios();
        if (!ratios.isEmpty()) {
            data.put(
                    "hazardRatios",
                    ratios.stream().map(ForecastPage::hazardRatio).toList());
        }
        return data;
    }

    private static Map<String, Object> hazardRatio(HazardRatio effect) {
        return object(
                "label", effect.change(),
                "isFallRisk", effect.term().equals(WaveCovariates.FALL_RISK),
                "ratio", effect.ratio(),
                "low", effect.lower95().orElse(Double.NaN),
                "high", effect.upper95().orElse(Double.NaN));
    }

    /** The curve at each whole year of follow-up. */
    private static List<Map<String, Object>> survival(KaplanMeier curve) {
        List<Map<String, Object>> points = new ArrayList<>();
        for (int years = 0; years <= curve.table().lastTime(); years++) {
            Estimate share = curve.survivalEstimate(years);
            points.add(object("years", years, "share", share.value(), "low", share.lower(), "high", share.upper()));
        }
        return points;
    }
}
