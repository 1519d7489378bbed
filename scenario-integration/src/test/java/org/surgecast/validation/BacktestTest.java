package org.surgecast.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.SamplePaths;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

class BacktestTest {
    /** Always says that next year is equally likely to be any of 1 to 200. */
    private static final ForecastEngine UNIFORM = (cut, horizon) -> Forecast.of(
            cut,
            series -> SamplePaths.of(
                    cut.lastYear() + 1,
                    IntStream.rangeClosed(1, 200)
                            .mapToObj(count -> new double[] {count})
                            .toArray(double[][]::new)));

    @Test
    void scoresMatchTheirClosedForms() {
        BacktestResult result = Backtest.ofPersistence()
                .with("uniform", UNIFORM)
                .withHorizon(1)
                .run(doubling().build());

        // The outcomes are 80 and 160; the quantiles 10, 20, 50, 100, 150, 180, 190; the mean 100.5.
        Score score = result.score("uniform", ScoreGroup.ALL);
        assertThat(result.referenceYears()).containsExactly(2002, 2003);
        assertThat(score.cases()).isEqualTo(2);
        assertThat(score.mae()).isEqualTo((20 + 60) / 2.0);
        assertThat(score.rmse()).isCloseTo(Math.sqrt((20.5 * 20.5 + 59.5 * 59.5) / 2), within(1e-9));
        assertThat(score.wis())
                .isCloseTo(
                        ((3.5 + 6 + 7.5 + 10 + 17.5 + 10 + 5.5) + (7.5 + 14 + 27.5 + 30 + 7.5 + 2 + 1.5)) / 7,
                        within(1e-9));
        // For a uniform on (0, b) the CRPS is b (u² − u + 1/3), with u = y / b.
        assertThat(score.crps()).isCloseTo(200 * ((0.16 - 0.4 + 0.64 - 0.8) / 2 + 1.0 / 3), within(0.1));
        assertThat(score.coverage(0.5)).isEqualTo(0.5);
        assertThat(score.coverage(0.9)).isEqualTo(1);
        assertThatThrownBy(() -> score.coverage(90)).hasMessageEndingWith("but is 90");
        assertThat(result.toString()).contains("uniform on ALL: 2 cases", "of persistence");
    }

    @Test
    void oneDestinationIsScoredFromFitsToAll() {
        ArrivalsPanel panel = doubling().add("B", "X", 2000, 7).build();
        Backtest backtest = Backtest.ofPersistence().withHorizon(1).with("uniform", (cut, horizon) -> {
            assertThat(cut.destinations()).containsExactly("A", "B");
            return UNIFORM.forecast(cut, horizon);
        });

        BacktestResult result = backtest.withDestination("B").run(panel);

        assertThat(result.score("uniform", ScoreGroup.ALL).cases()).isEqualTo(2);
        assertThat(result.score("uniform", ScoreGroup.TOTALS).mae()).isEqualTo(100);
        assertThat(result.notes()).containsExactly("Only B is scored.");
        assertThatThrownBy(() -> backtest.withDestination("C").run(panel)).hasMessageContaining("no destination 'C'");
    }

    @Test
    void methodThatAnswersAnotherQuestionOrHasSeenTheAnswerIsRefused() {
        ArrivalsPanel panel = doubling().build();
        Backtest backtest = Backtest.ofPersistence().withHorizon(1);

        assertThatThrownBy(() -> backtest.with("whole", (cut, years) -> UNIFORM.forecast(panel, years))
                        .run(panel))
                .hasMessageContaining("'whole' was asked for 2003 to 2003");
        assertThatThrownBy(() -> backtest.with(
                                "leak", ForecastEngine.of(WaveModel.fitter().fit(panel)))
                        .run(panel))
                .hasMessageContaining("'leak' forecasts from 2002 with a model fitted on years up to 2004");
    }

    @Test
    void persistenceRepeatsPastLogChanges() {
        PanelBuilder panel = ArrivalsPanel.builder();
        IntStream.range(0, 5).forEach(i -> panel.add("A", "X", 2000 + i, (16 << i) - 1));

        Score score =
                Backtest.ofPersistence().withHorizon(1).run(panel.build()).score(Backtest.PERSISTENCE, ScoreGroup.ALL);

        // 1 + count doubles each year, which the quantiles learn and the point forecast does not.
        assertThat(score.wis()).isCloseTo(0, within(1e-9));
        assertThat(score.rmse()).isCloseTo(Math.sqrt((64 * 64 + 128 * 128) / 2.0), within(1e-9));
    }

    @Test
    void methodsSeeOnlyThePastButTotalsCountNewcomers() {
        ArrivalsPanel panel =
                doubling().add("A", "Y", 2000, 0).add("A", "Y", 2004, 1000).build();
        List<ArrivalsPanel> seen = new ArrayList<>();

        BacktestResult result = Backtest.ofPersistence()
                .with("spy", (cut, horizon) -> {
                    seen.add(cut);
                    return UNIFORM.forecast(cut, horizon);
                })
                .withFirstReferenceYear(2003)
                .run(panel);

        assertThat(seen).containsExactly(doubling().build().upTo(2003));
        assertThat(result.score("spy", ScoreGroup.TOTALS, 1).mae()).isEqualTo(1160 - 100);
    }

    @Test
    void unknownOutcomesAndUnfitYearsAreLeftOutForAllAndNoted() {
        ArrivalsPanel panel = doubling().addUnknown("A", "X", 2005).build();

        BacktestResult result = Backtest.ofPersistence()
                .with("choosy", (cut, horizon) -> {
                    if (cut.lastYear() == 2002) {
                        throw new InvalidInputException("too short");
                    }
                    return UNIFORM.forecast(cut, horizon);
                })
                .withHorizon(1)
                .run(panel);

        assertThat(result.score(Backtest.PERSISTENCE, ScoreGroup.ALL).cases()).isEqualTo(1);
        assertThat(result.notes())
                .hasSize(2)
                .anyMatch(note -> note.contains("2002 is left out") && note.contains("too short"))
                .anyMatch(note -> note.startsWith("2 forecasts were not scored"));
    }

    @Test
    void defaultBeatsPlainOnTheSimulatedPanel() {
        BacktestResult result = Backtest.standard(WaveModel.fitter(), engine -> engine.withDraws(200))
                .withFirstReferenceYear(2020)
                .run(SimulatedPanels.demo());

        assertThat(result.methods()).containsExactly("persistence", "baseline-only", "plain", "default");
        assertThat(result.score("default", ScoreGroup.ALL).logWis())
                .isLessThan(result.score("plain", ScoreGroup.ALL).logWis());
        assertThat(result.score("default", ScoreGroup.LARGE).coverage(0.9)).isBetween(0.85, 0.97);
    }

    @Test
    void listenerHearsEachYearAndCanCancel() {
        List<Long> heard = new ArrayList<>();
        Progress impatient = new Progress() {
            @Override
            public void update(String task, long done, long total) {
                heard.add(done);
            }

            @Override
            public boolean isCancelled() {
                return heard.size() == 2;
            }
        };

        assertThatThrownBy(() ->
                        Backtest.ofPersistence().job(SimulatedPanels.demo()).run(impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(heard).containsExactly(0L, 1L);
    }

    @Test
    void badSettingsAreRefused() {
        ArrivalsPanel panel = doubling().build();

        assertThatThrownBy(() -> Backtest.standard().with("plain", UNIFORM)).hasMessageContaining("already has");
        assertThatThrownBy(() -> Backtest.standard().run(panel.upTo(2002))).hasMessageContaining("too short");
        assertThatThrownBy(
                        () -> Backtest.standard().withFirstReferenceYear(2004).run(panel))
                .hasMessageContaining("from 2002 to 2003");
    }

    private static PanelBuilder doubling() {
        PanelBuilder panel = ArrivalsPanel.builder();
        IntStream.range(0, 5).forEach(i -> panel.add("A", "X", 2000 + i, 10 << i));
        return panel;
    }
}
