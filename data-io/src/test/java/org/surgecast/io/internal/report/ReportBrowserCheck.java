package org.surgecast.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorProjector;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.CorridorScore.Protocol;
import org.surgecast.corridor.CorridorValidation;
import org.surgecast.corridor.Projection;
import org.surgecast.corridor.SimulatedWorld;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.ensemble.RandomForest;
import org.surgecast.io.Corridors;
import org.surgecast.io.ProjectionWriter;
import org.surgecast.io.Results;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;
import org.surgecast.validation.Backtest;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.DurationChecks;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.ScoreGroup;
import org.surgecast.validation.Sensitivity;
import org.surgecast.validation.UncertaintyShare;

/** The pages in headless Chromium. Its name keeps it out of {@code mvn verify}; {@code .ci/run} runs it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReportBrowserCheck {
    private static final int DESKTOP = 1200;
    private static final int PHONE = 360;
    private static final Path PICTURES = Path.of("target", "reports");

    private static Chromium browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        browser = new Chromium(scratch);
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        browser.close();
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.text("document.body.innerText")).doesNotContain("NaN", "undefined", "null");
        assertThat(browser.text("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo("true");
    }

    @Test
    void pickersChangeTheChartAndTheTable() throws IOException {
        Forecast forecast = Samples.withScenarios();
        open(forecast, DESKTOP);
        assertShows(forecast.total());
        assertThat(textOf("headline")).startsWith("Total arrivals").contains("fiscal year 2020", "90% range");
        browser.screenshot(PICTURES.resolve("forecast.png"));
        browser.print(PICTURES.resolve("forecast.pdf"));

        browser.text("byId('destination').focus()");
        browser.press("ArrowDown", 40);
        assertShows(forecast.destination("East"));
        browser.choose("origin", "Belmora");
        assertShows(forecast.series("East", "Belmora"));
        String mixed = browser.text("byId('fan').innerHTML");
        browser.choose("scenario", "2");
        assertShows(forecast.scenario("crisis").series("East", "Belmora"));
        assertThat(browser.text("byId('fan').innerHTML")).isNotEqualTo(mixed);
        assertThat(textOf("live")).contains("Belmora to East\t80\t", "\t2016\t10\t90\tyes");
    }

    @Test
    void wavesAreShadedAndUnknownYearsAreGaps() throws IOException {
        open(Samples.withScenarios(), PHONE);
        assertThat(plotted("history")).isEqualTo("30,30,30,70,90,40,,80,110,100");
        assertThat(plotted("atLeast")).isEqualTo(",,,,,,40,,,");
        assertThat(plotted("waves")).isEqualTo("0,0,0,60,80,20,30,60,90,80");
        browser.choose("destination", "East");
        browser.choose("origin", "Aravia");
        assertThat(plotted("history")).isEqualTo("10,10,10,40,50,10,,10,10,10");
        assertThat(plotted("waves")).isEqualTo(",,,1,1,,,,,");
        assertThat(browser.text("byId('survival-table').textContent")).containsPattern("2 years67%.*3 years33%");
        browser.screenshot(PICTURES.resolve("forecast-phone.png"));
    }

    @Test
    void monthsShowTheirFanTheYearSoFarAndTheLargestWarning() throws IOException {
        ArrivalsPanel panel = SimulatedPanels.demoByMonth();
        Forecast forecast =
                ForecastEngine.of(WaveModel.fitter().fit(panel)).withDraws(200).forecast(panel, 2);
        open(forecast, DESKTOP);

        assertThat(textOf("headline"))
                .contains("in 2024", whole(forecast.total().arrivedSoFar()) + " so far");
        assertThat(plotted("month-fan", "centre"))
                .endsWith("," + Math.round(forecast.total().median(YearMonth.of(2025, 7))));
        assertThat(textOf("months-help")).contains("not complete for 2 months");
        SeriesKey largest = forecast.warnings().get(0).key();
        assertThat(textOf("warnings")).contains(largest.origin() + " to " + largest.destination());
        assertShows(forecast.total());
        browser.screenshot(PICTURES.resolve("forecast-months.png"));

        ArrivalsPanel begun = panel.from(2024);
        open(ForecastEngine.of(WaveModel.fitter().fit(begun)).withDraws(200).forecast(begun, 1), PHONE);
        assertThat(plotted("soFar"))
                .startsWith(whole(forecast.total().arrivedSoFar()).replace(",", ""));
    }

    @Test
    void aBacktestOfMonthsShowsTheirScoresAndTheWarnings() {
        Results.write(
                Backtest.ofPersistence()
                        .with("ours", WaveModel.fitter(), engine -> engine.withDraws(50))
                        .run(SimulatedPanels.demoByMonth().from(2022)),
                folder);
        browser.open(folder.resolve("report.html"), PHONE);

        assertThat(textOf("month-scores")).contains("Months ahead: all flows");
        assertThat(textOf("headline")).isEqualTo("No whole year could be scored.");
    }

    @Test
    void anOriginOverAllDestinationsHasNoForecastOfItsOwn() {
        open(Samples.withScenarios(), DESKTOP);
        browser.choose("origin", "Aravia");
        assertThat(textOf("headline")).contains("not as one total");
        assertThat(plotted("centre")).isEqualTo("undefined");
        assertThat(textOf("parts")).contains("East", "West");
    }

    @Test
    void hostileNamesStayText() {
        Forecast forecast = Samples.hostile();
        open(forecast, PHONE);
        for (String name : Samples.HOSTILE_NAMES) {
            browser.choose("destination", name);
            browser.choose("origin", name);
            browser.choose("scenario", String.valueOf(forecast.scenarioNames().indexOf(name)));
            assertThat(browser.text("byId('headline').textContent"))
                    .contains("from " + name + " to " + name, "“" + name + "”");
            assertThat(browser.text("byId('live').textContent")).contains(name + " to " + name);
            assertShows(forecast.scenario(name).series(name, name));
        }
        assertThat(tooltip("fan", 5)).contains("2015", "50");
        assertNothingRan();
    }

    @Test
    void thePolicyStopsOtherScriptsAndAllLoading() {
        open(Samples.constant(Samples.panel(), 1), DESKTOP);
        String breach = "new Promise(done => {"
                + " addEventListener('securitypolicyviolation', e => done(e.effectiveDirective)); %s })";
        assertThat(browser.text(breach.formatted("fetch('data:,').catch(() => {})")))
                .isEqualTo("connect-src");
        assertThat(browser.text(breach.formatted("document.body.append(element('script', {}, 'document.title = 1'))")))
                .isEqualTo("script-src-elem");
        assertThat(browser.complaints()).isNotEmpty();
        browser.open(folder.resolve("report.html"), DESKTOP);
    }

    @Test
    void aForecastWithoutAModelShowsOnlyWhatItHas() {
        open(Samples.constant(Samples.panel(), 2), DESKTOP);
        assertThat(textOf("headline")).contains("about 21");
        assertThat(browser.text("document.body.innerText")).doesNotContain("Hazard", "Waves under way", "Kaplan");
    }

    @Test
    void onlyTheDemoIsCalledSimulated() {
        open(Samples.constant(SimulatedPanels.demo(), 1), DESKTOP);
        assertThat(browser.text("document.body.innerText")).contains("data are simulated");
        open(Samples.constant(Samples.panel(), 1), DESKTOP);
        assertThat(browser.text("document.body.innerText")).doesNotContain("data are simulated");
    }

    @Test
    void oneSeriesWithAnUnknownLastYearAndNoMedianIsDrawn() throws IOException {
        PanelBuilder builder = ArrivalsPanel.builder();
        Samples.add(builder, "East", "Aravia", 10, 10, 10, 10, Double.NaN);
        ArrivalsPanel panel = builder.build();
        open(Samples.engine(panel).withLevels(0.2, 0.9).forecast(panel, 1), DESKTOP);
        assertThat(textOf("headline")).contains("from Aravia to East", "from the 20% to the 90% level");
        assertThat(textOf("figures")).contains("Average forecast").doesNotContain("Middle");
        browser.screenshot(PICTURES.resolve("forecast-sparse.png"));
    }

    @Test
    void aBacktestShowsScoresAndCalibration() throws IOException {
        ArrivalsPanel panel = SimulatedPanels.demo();
        Backtest backtest = Backtest.ofPersistence().withFirstReferenceYear(2022);
        for (String name : Samples.HOSTILE_NAMES) {
            backtest = backtest.with(name, Samples::constant);
        }
        BacktestResult result = backtest.run(panel);
        Results.write(result, DurationChecks.of(WaveModel.fitter(), panel), folder);
        browser.open(folder.resolve("report.html"), PHONE);
        String all = browser.text("byId('calibration').innerHTML");
        browser.choose("group", "TOTALS");
        double relative = result.score("=1+1", ScoreGroup.TOTALS).relativeWis().orElseThrow();
        assertThat(textOf("scores")).contains(String.format(Locale.ROOT, "=1+1\t%.2f", relative));
        assertThat(browser.text("byId('calibration').innerHTML")).isNotEqualTo(all);
        assertThat(tooltip("horizons", 0)).contains(Samples.HOSTILE_NAMES);
        assertThat(tooltip("calibration", 3)).contains("</script>", "Level50%");
        assertThat(textOf("checks")).contains("default, on unseen destinations");
        assertNothingRan();
        browser.screenshot(PICTURES.resolve("backtest-phone.png"));
    }

    @Test
    void aSensitivityAnalysisShowsRulesAndSources() throws IOException {
        ArrivalsPanel panel = Samples.panel();
        List<RuleOutcome> rules = Sensitivity.of(WaveModel.fitter(), engine -> engine.withDraws(100))
                .withThresholds(0.5, 1)
                .withMinRuns(2)
                .run(panel);
        List<UncertaintyShare> shares = UncertaintyShare.job(Samples.engine(panel), panel, 3, Forecast::total)
                .run();
        Results.write(rules, shares, folder);
        browser.open(folder.resolve("report.html"), PHONE);
        assertThat(textOf("rules"))
                .contains("100% above, for 2 years\t" + whole(rules.get(1).median()));
        assertThat(textOf("sources-summary")).contains("of all arrivals in 2022 is");
        assertThat(textOf("sources")).contains("Waves that have not begun").doesNotContain("_");
        browser.screenshot(PICTURES.resolve("sensitivity-phone.png"));
    }

    @Test
    void aCorridorValidationShowsBothProtocolsBesidePersistence() throws IOException {
        String hostile = Samples.HOSTILE_NAMES.get(2);
        CorridorValidation validation = CorridorModel.fitter()
                .withMember(hostile, RandomForest.defaults().withTrees(5))
                .validate(SimulatedWorld.demo());
        Results.write(validation, folder);
        browser.open(folder.resolve("report.html"), DESKTOP);
        browser.screenshot(PICTURES.resolve("corridor-validation.png"));
        browser.open(folder.resolve("report.html"), PHONE);
        for (Protocol protocol : Protocol.values()) {
            assertThat(textOf(protocol + "-table"))
                    .contains(String.format(
                            Locale.ROOT,
                            "Pooled, from fold 2\t%.3f\t%.3f",
                            validation
                                    .pooled(protocol, CorridorValidation.STACK)
                                    .rSquared()
                                    .orElseThrow(),
                            validation
                                    .pooled(protocol, CorridorValidation.PERSISTENCE)
                                    .rSquared()
                                    .orElseThrow()));
        }
        assertThat(tooltip("OBSERVED_LAGS", 1)).contains("trained on 1990–1999", hostile);
        assertThat(textOf("coverage")).contains("Countries' outflows\t24\t");
        assertThat(browser.text("document.body.innerText")).contains("data are simulated");
        assertNothingRan();
    }

    @Test
    void pickersChangeACorridorProjection() throws IOException {
        CorridorData world = SimulatedWorld.demo();
        Projection run = openProjections(world, CorridorScenario.published(), 2095, DESKTOP)
                .get(6);
        browser.choose("pathway", "low");
        browser.choose("scenario", "baseline+");
        browser.choose("country", "3");
        browser.choose("direction", "inflow");
        assertThat(textOf("headline")).contains("low under “baseline+”", "2020–2024");
        assertThat(browser.text("byId('regions').querySelectorAll('path').length"))
                .isEqualTo("36");
        assertThat(textOf("pressure-parts")).contains("climate", "economy");
        String origin = textOf("corridor-title").substring(0, 3);
        assertThat(textOf("corridor-title")).endsWith(" to XDX");
        assertThat(Double.parseDouble(plotted("corridor", "projected").replaceAll(".*,", "")))
                .isCloseTo(run.flow(origin, "XDX", 2095), withinPercentage(0.2));
        assertThat(plotted("world", "observed")).startsWith(Math.round(world.worldTotal(1990)) + ",");
        assertThat(plotted("world", "projected")).endsWith("," + Math.round(run.worldTotal(2095)));
        assertThat(plotted("totals", "observed")).endsWith("," + Math.round(world.inflow("XDX", 2015)));
        assertThat(plotted("totals", "projected")).endsWith("," + Math.round(run.inflow("XDX", 2095)));
        browser.screenshot(PICTURES.resolve("corridor-projection.png"));
        browser.choose("period", "2050");
        for (String country : run.countries()) {
            assertThat(textOf("trapped").contains(country)).isEqualTo(run.isTrapped(country, 2050));
        }
        assertThat(browser.text("document.body.innerText")).contains("data are simulated");
    }

    @Test
    void hostileNamesStayTextInACorridorProjection() throws IOException {
        Path tables = folder.resolve("world");
        Corridors.writeSimulated(tables);
        StringBuilder names = new StringBuilder("country,name\n");
        for (int i = 0; i < 24; i++) {
            String name = Samples.HOSTILE_NAMES.get(i % 6).replace("\"", "\"\"");
            names.append('X')
                    .append((char) ('A' + i))
                    .append("X,\"")
                    .append(name)
                    .append("\"\n");
        }
        Files.writeString(tables.resolve("names.csv"), names);
        Path futures = tables.resolve("futures.csv");
        Files.writeString(futures, Files.readString(futures).replace(",high,", ",</script>,"));
        List<CorridorScenario> scenarios =
                Samples.HOSTILE_NAMES.stream().map(CorridorScenario::named).toList();
        openProjections(Corridors.read(tables), scenarios, 2030, PHONE);
        for (int i = 0; i < 6; i++) {
            String name = Samples.HOSTILE_NAMES.get(i);
            browser.choose("scenario", name);
            browser.choose("country", String.valueOf(i));
            assertThat(textOf("headline")).contains("</script> under “" + name + "”");
            assertThat(textOf("country-summary")).contains("leave " + name + ",");
        }
        assertThat(tooltip("world", 7)).contains(Samples.HOSTILE_NAMES.subList(0, 5));
        assertNothingRan();
        browser.screenshot(PICTURES.resolve("corridor-projection-phone.png"));
    }

    private List<Projection> openProjections(
            CorridorData world, List<CorridorScenario> scenarios, int until, int width) {
        List<Projection> runs = CorridorProjector.of(CorridorModel.fitter().fit(world), world)
                .withLastYear(until)
                .job(world.pathways(), scenarios)
                .run();
        ProjectionWriter.of(runs).withMinFlow(1000).write(folder);
        browser.open(folder.resolve("report.html"), width);
        return runs;
    }

    private void open(Forecast forecast, int width) {
        Results.write(forecast, folder);
        browser.open(folder.resolve("report.html"), width);
    }

    /** The last year's figures are in the table, and its median ends the line. */
    private static void assertShows(Outlook outlook) {
        int year = outlook.paths().lastYear();
        String median = whole(outlook.median(year));
        assertThat(textOf("figures"))
                .contains(year + "\t" + median + "\t")
                .contains(whole(outlook.quantile(year, 0.05)) + " to " + whole(outlook.quantile(year, 0.95)));
        assertThat(plotted("centre")).endsWith("," + median.replace(",", ""));
    }

    private static void assertNothingRan() {
        assertThat(browser.text("document.images.length")).isEqualTo("0");
        assertThat(browser.text("document.title")).endsWith("Surgecast");
    }

    private static String whole(double count) {
        return String.format(Locale.ROOT, "%,.0f", Math.rint(count));
    }

    /** With a table's cells in rows, even where a phone has made a list of it. */
    private static String textOf(String id) {
        return browser.text("(document.querySelectorAll('.stacked').forEach(box => box.classList.remove('stacked')),"
                + " byId('" + id + "').innerText)");
    }

    private static String plotted(String series) {
        return plotted("fan", series);
    }

    private static String plotted(String chart, String series) {
        return browser.text("echarts.getInstanceByDom(byId('" + chart + "')).getOption().series.find(s => s.id === '"
                + series + "')?.data.map(point => point?.value ?? point)");
    }

    private static String tooltip(String id, int point) {
        browser.text("echarts.getInstanceByDom(byId('" + id + "'))"
                + ".dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: " + point + "})");
        return browser.text("byId('" + id + "').querySelector('.tip').textContent");
    }
}
