package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.InvalidInputException;
import org.surgecast.Job;
import org.surgecast.Progress;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;

class MonteCarloEngineTest {
    private static final ArrivalsPanel PANEL = SimulatedPanels.demo();
    private static final WaveModel MODEL = WaveModel.fitter().fit(PANEL);
    private static final MonteCarloEngine ENGINE = ForecastEngine.of(MODEL).withDraws(200);

    @ParameterizedTest
    @EnumSource(Method.class)
    void oneSeedGivesTheSameBitsOnAnyThreadsAndRowOrder(Method method) {
        List<ArrivalsSeries> shuffled = new ArrayList<>(PANEL.series());
        Collections.shuffle(shuffled, new Random(3));
        PanelBuilder reordered = ArrivalsPanel.builder();
        for (int year = PANEL.lastYear(); year >= PANEL.firstYear(); year--) {
            for (ArrivalsSeries series : shuffled) {
                reordered.add(series.key().destination(), series.key().origin(), year, series.count(year));
            }
        }

        assertThat(numbers(method, reordered.build(), 7, 8))
                .isEqualTo(numbers(method, PANEL, 7, 1))
                .isNotEqualTo(numbers(method, PANEL, 8, 1));
    }

    @Test
    void jobGivesTheSameBitsHoweverOftenItIsMerged() {
        Job<Forecast> job = ENGINE.job(PANEL, 3);
        List<Serializable> parts =
                IntStream.range(0, job.units()).mapToObj(job::runUnit).toList();

        assertThat(Fixtures.numbersOf(job.merge(parts)))
                .isEqualTo(Fixtures.numbersOf(job.merge(parts)))
                .isEqualTo(Fixtures.numbersOf(ENGINE.forecast(PANEL, 3)));
    }

    @Test
    void totalsAreSumsOverPaths() {
        Forecast forecast = ENGINE.forecast(PANEL, 2);
        List<SamplePaths> ashford = PANEL.origins().stream()
                .map(origin -> forecast.series("Ashford", origin).paths())
                .toList();
        List<SamplePaths> origins = PANEL.origins().stream()
                .map(origin -> forecast.origin(origin).paths())
                .toList();

        assertIsSum(forecast.destination("Ashford").paths(), ashford);
        assertIsSum(forecast.total().paths(), origins);
    }

    @Test
    void pathsOnRequestAreTheOnesThatWereSummarised() {
        Forecast forecast = ENGINE.forecast(PANEL, 3);

        for (Outlook outlook : forecast.outlooks()) {
            assertThat(outlook.paths().mean(2027)).isEqualTo(outlook.mean(2027));
            assertThat(outlook.paths().quantile(2027, 0.9)).isEqualTo(outlook.quantile(2027, 0.9));
        }
        assertThat(forecast.outlooks()).hasSize(8 * 20 + 8 + 1);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void longerHorizonLeavesEarlierYearsAlone(Method method) {
        MonteCarloEngine engine = ForecastEngine.of(
                        WaveModel.fitter().withMethod(method).fit(PANEL))
                .withDraws(200);

        assertThat(engine.forecast(PANEL, 9).total().mean(2026))
                .isEqualTo(engine.forecast(PANEL, 2).total().mean(2026));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.05, 0, 1, 95, Double.NaN})
    void invalidLevelsAreRefused(double level) {
        assertThatThrownBy(() -> ENGINE.withLevels(0.5, level)).hasMessageContaining("quantile level");
        assertThatThrownBy(() -> ENGINE.forecast(PANEL, 1).total().quantile(2025, level))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void unknownNamesAndYearsAreRefused() {
        Forecast forecast = ENGINE.forecast(PANEL, 2);

        assertThatThrownBy(() -> forecast.destination("Atlantis")).hasMessageContaining("no destination 'Atlantis'");
        assertThatThrownBy(() -> forecast.destination("ashferd")).hasMessageEndingWith("did you mean 'Ashford'?");
        assertThatThrownBy(() -> forecast.origin("Atlantis")).hasMessageEndingWith("no origin 'Atlantis'");
        assertThatThrownBy(() -> forecast.series("Ashford", "Arabia")).hasMessageEndingWith("did you mean 'Aravia'?");
        assertThatThrownBy(() -> forecast.series("Aravia", "Ashford")).hasMessageContaining("the destination first");
        assertThatThrownBy(() -> forecast.scenario("crisis")).hasMessageContaining("no scenario 'crisis'");
        assertThatThrownBy(() -> forecast.total().mean(2027)).hasMessageContaining("from 2025 to 2026");
    }

    @ParameterizedTest
    @EnumSource(names = {"YEAR_BY_YEAR", "LIFECYCLE", "PLAIN"})
    void waveThatOutlivedItsSurvivalModelEndsNow(Method method) {
        WaveModel model = WaveModel.fitter()
                .withMethod(method)
                .withSurvival((time, x) -> time < 2 ? 0 : Double.POSITIVE_INFINITY)
                .fit(PANEL);

        Forecast forecast = ForecastEngine.of(model).withDraws(50).forecast(Fixtures.series(9, 9, 9, 90, 90, 90), 1);

        assertThat(forecast.total().wavePaths().mean(2021)).isZero();
        assertThat(forecast.waves().get(0).chanceOfEnding()).isEqualTo(1);
        assertThat(forecast.waves().get(0).posterior()).isEmpty();
        assertThat(forecast.notes()).anyMatch(note -> note.contains("taken to end now"));
    }

    @Test
    void shapeOfTheFitGivesItsForecastAtItsWeight() {
        WaveModel again = WaveModel.fitter()
                .withShape(MODEL.shape())
                .withShapeWeight(MODEL.shapeWeight())
                .fit(PANEL);

        assertThat(Fixtures.numbersOf(ForecastEngine.of(again).withDraws(20).forecast(PANEL, 1)))
                .isEqualTo(Fixtures.numbersOf(
                        ForecastEngine.of(MODEL).withDraws(20).forecast(PANEL, 1)));
    }

    @Test
    void notesOfThePanelLeadThoseOfItsForecast() {
        ArrivalsPanel doubtful = PANEL.withNotes(List.of("2024 is partial."));

        assertThat(ENGINE.withDraws(1).forecast(doubtful, 1).notes()).startsWith("2024 is partial.");
    }

    @Test
    void thresholdGivenAsAPercentageIsNoted() {
        assertThat(WaveModel.fitter().withRule(WaveRule.of(50, 2)).fit(PANEL).notes())
                .anyMatch(note -> note.contains("51 times the baseline") && note.contains("give 0.5"));
    }

    @Test
    void ownPathsBelowZeroAreRefused() {
        SamplePaths dipping = SamplePaths.of(2021, new double[] {3, 1}, new double[] {2, -0.5});

        assertThatThrownBy(() -> Forecast.of(Fixtures.series(1, 2), series -> dipping))
                .hasMessageContaining("every path of X to A in 2022")
                .hasMessageContaining("-0.5");
    }

    @Test
    void registryMustStandAtTheLastYear() {
        WaveRegistry behind = WaveRegistry.of(MODEL.rule(), PANEL.upTo(2023));

        assertThatThrownBy(() -> ENGINE.forecast(PANEL, behind, 1)).hasMessageContaining("stands at 2023");
    }

    @Test
    void listenerHearsEveryBatchAndCanCancel() {
        List<String> heard = new ArrayList<>();
        ENGINE.withProgress((task, done, total) -> heard.add(task + " " + done + "/" + total))
                .forecast(PANEL, 1);
        Progress cancelling = new Progress() {
            @Override
            public void update(String task, long done, long total) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };

        assertThat(heard).contains("forecast 0/8", "forecast 5/8").endsWith("forecast 8/8");
        assertThatThrownBy(() -> ENGINE.withProgress(cancelling).forecast(PANEL, 1))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void shortHistoryIsNoted() {
        ArrivalsPanel recent = PANEL.from(2019);

        Forecast forecast = ForecastEngine.of(WaveModel.fitter()
                        .withSurvival(MODEL.survival())
                        .withShape(MODEL.shape())
                        .fit(recent))
                .withDraws(1)
                .forecast(recent, 1);

        assertThat(forecast.notes()).anyMatch(note -> note.contains("only 6 years"));
        assertThat(ENGINE.forecast(PANEL, 1).notes()).noneMatch(note -> note.contains("has seen only"));
    }

    @Test
    void modelFromLaterYearsIsNoted() {
        assertThat(ENGINE.forecast(PANEL.upTo(2020), 1).notes()).anyMatch(note -> note.contains("later than"));
    }

    @Test
    void ownPathsAreSummarisedAndTotalled() {
        PanelBuilder builder = ArrivalsPanel.builder().add("A", "X", 2020, 1).add("A", "Y", 2020, 10);

        Forecast forecast = Forecast.of(builder.build(), series -> {
            double last = series.count(2020);
            return SamplePaths.of(2021, new double[] {last}, new double[] {3 * last});
        });

        assertThat(forecast.destination("A").mean(2021)).isEqualTo(22);
        assertThat(forecast.total().quantile(2021, 0.9)).isEqualTo(33);
    }

    private static void assertIsSum(SamplePaths total, List<SamplePaths> parts) {
        for (int draw = 0; draw < total.draws(); draw++) {
            int index = draw;
            assertThat(total.value(draw, 2026))
                    .isEqualTo(parts.stream()
                            .mapToDouble(part -> part.value(index, 2026))
                            .sum());
        }
    }

    private static List<Double> numbers(Method method, ArrivalsPanel panel, long seed, int threads) {
        return Fixtures.numbersOf(
                ForecastEngine.of(WaveModel.fitter().withMethod(method).fit(panel))
                        .withDraws(1000)
                        .withSeed(seed)
                        .withThreads(threads)
                        .forecast(panel, 3));
    }
}
