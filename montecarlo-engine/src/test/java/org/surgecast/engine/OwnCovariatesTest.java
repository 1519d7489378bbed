package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.HazardRatio;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.model.WaveModelFitter;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearlyCovariates;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

/**
 * On a simulated world in which a wave's hazard is 0.3 × exp(0.8 × peace), with peace drawn for each series and year.
 */
class OwnCovariatesTest {
    private static final double EFFECT = 0.8;
    private static final int FIRST = 1991;
    private static final int LAST = 2020;
    private static final World WORLD = world();
    private static final WaveModelFitter FITTER =
            WaveModel.fitter().withRule(WaveRule.defaults().withBaseline(Baseline.fixedWindow(FIRST, FIRST + 3)));
    private static final ArrivalsPanel SMALL =
            WORLD.panel.filter(key -> key.origin().compareTo("O2") < 0);

    private record World(ArrivalsPanel panel, YearlyCovariates peace) {}

    private static World world() {
        Random random = new Random(11);
        PanelBuilder panel = ArrivalsPanel.builder();
        YearlyCovariates.Builder peace = YearlyCovariates.builder();
        for (int i = 0; i < 400; i++) {
            SeriesKey key = new SeriesKey("D" + i % 8, "O" + i / 8);
            int age = 0;
            for (int year = FIRST; year <= LAST; year++) {
                double x = random.nextGaussian();
                peace.bySeries("peace", key, year, x);
                panel.add(
                        key.destination(),
                        key.origin(),
                        year,
                        Math.rint((age > 0 ? 400 : 100) * (0.9 + 0.2 * random.nextDouble())));
                double chance = random.nextDouble();
                if (age == 0) {
                    age = year > FIRST + 3 && chance < 0.2 ? 1 : 0;
                } else {
                    age = chance < -Math.expm1(-0.3 * Math.exp(EFFECT * x)) ? 0 : age + 1;
                }
            }
        }
        return new World(panel.build(), peace.build());
    }

    @ParameterizedTest
    @EnumSource(names = {"YEAR_BY_YEAR", "LIFECYCLE"})
    void recoversTheEffectAndForecastsEndingsBetter(Method method) {
        ArrivalsPanel known = WORLD.panel.withCovariates(WORLD.peace).upTo(LAST - 1);
        ArrivalsPanel blind = WORLD.panel.upTo(LAST - 1);
        WaveModel model = FITTER.withMethod(method).fit(known);

        HazardRatio peace = model.hazardRatios().stream()
                .filter(ratio -> ratio.term().equals("peace"))
                .findFirst()
                .orElseThrow();
        assertThat(Math.exp(EFFECT))
                .isBetween(peace.lower95().orElseThrow(), peace.upper95().orElseThrow());
        assertThat(Math.log(peace.ratio())).isCloseTo(EFFECT, within(0.08));
        assertThat(brierOfEndings(model, known))
                .isLessThan(0.9 * brierOfEndings(FITTER.withMethod(method).fit(blind), blind));
    }

    private static double brierOfEndings(WaveModel model, ArrivalsPanel panel) {
        return forecast(model, panel).waves().stream()
                .filter(outlook -> outlook.chanceReal() == 1)
                .mapToDouble(outlook -> outlook.chanceOfEnding()
                        - (WORLD.panel.series(outlook.wave().key()).count(LAST) < 200 ? 1 : 0))
                .map(error -> error * error)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"YEAR_BY_YEAR", "LIFECYCLE", "PLAIN"})
    void usesLaterValuesWhereGivenAndHoldsTheLastOtherwise(Method method) {
        // Hazards of exactly 0.1 and 1, in both of the engine's ways of asking a model.
        SurvivalModel byFormula = (time, x) -> time * 0.1 * Math.pow(10, x.number("peace"));
        SurvivalModel byTerms = ProportionalHazards.builder()
                .baseline(HazardCurve.ofCumulativeHazard(
                        IntStream.rangeClosed(1, 50).asDoubleStream().toArray(),
                        IntStream.rangeClosed(1, 50)
                                .mapToDouble(age -> 0.1 * age)
                                .toArray()))
                .term("peace", Math.log(10))
                .build();
        ArrivalsPanel panel = Fixtures.series(10, 10, 10, 10, 10, 10, 90, 90, 90);
        YearlyCovariates.Builder peace = YearlyCovariates.builder();
        IntStream.rangeClosed(2012, 2022).forEach(year -> peace.byOrigin("peace", "X", year, year < 2022 ? 0 : 1));
        ArrivalsPanel withPlan = panel.withCovariates(peace.build());
        for (SurvivalModel survival : List.of(byFormula, byTerms)) {
            WaveModel model = WaveModel.fitter()
                    .withMethod(method)
                    .withSurvival(survival)
                    .withShape(Fixtures.PLATEAU)
                    .fit(withPlan);

            WaveOutlook planned = forecast(model, withPlan).waves().get(0);
            WaveOutlook held = forecast(model, withPlan.upTo(2020)).waves().get(0);

            assertThat(planned.chanceOfLasting(4)).isCloseTo(Math.exp(-0.1 - 0.1 - 1 - 1), within(1e-6));
            assertThat(held.chanceOfLasting(4)).isCloseTo(Math.exp(-0.4), within(1e-6));
        }
    }

    @Test
    void laterValuesMovePathsButNotTheFit() {
        ArrivalsPanel withFuture = SMALL.upTo(LAST - 3).withCovariates(WORLD.peace);
        ArrivalsPanel cut = withFuture.upTo(LAST - 3);
        WaveModel model = FITTER.fit(cut);

        assertThat(cut.covariates().lastYear()).hasValue(LAST - 3);
        assertThat(FITTER.fit(withFuture).toJson()).isEqualTo(model.toJson());
        Outlook planned = forecast(model, withFuture).total();
        Outlook held = forecast(model, cut).total();
        assertThat(planned.mean(LAST - 2)).isEqualTo(held.mean(LAST - 2));
        assertThat(planned.mean(LAST - 1)).isNotEqualTo(held.mean(LAST - 1));
    }

    @Test
    void aSavedModelKeepsTheEffectAndAsksForItsTable() {
        ArrivalsPanel panel = SMALL.withCovariates(WORLD.peace);
        WaveModel model = FITTER.fit(panel);
        WaveModel loaded = WaveModel.fromJson(model.toJson());

        assertThat(Fixtures.numbersOf(forecast(loaded, panel))).isEqualTo(Fixtures.numbersOf(forecast(model, panel)));
        assertThatThrownBy(() -> forecast(loaded, SMALL)).hasMessageContaining("needs the covariate 'peace'");
    }

    @Test
    void saysWhenCovariatesHaveNoEffect() {
        ArrivalsPanel panel = SMALL.withCovariates(WORLD.peace);
        ArrivalsPanel tiny = panel.filter(new SeriesKey("D0", "O0")::equals);

        assertThat(FITTER.fit(tiny).notes()).anyMatch(note -> note.contains("no term for peace"));
        assertThat(forecast(FITTER.fit(SMALL), panel).notes()).anyMatch(note -> note.contains("no term for peace"));
        assertThat(forecast(FITTER.withMethod(Method.BASELINE_ONLY).fit(panel), panel)
                        .notes())
                .anyMatch(note -> note.contains("covariates have no effect"));
    }

    @Test
    void refusesAYearOfAWaveWithoutAValueAndANameThatIsTaken() {
        YearlyCovariates late =
                YearlyCovariates.builder().byYear("peace", LAST, 1).build();
        YearlyCovariates taken =
                YearlyCovariates.builder().byYear("headroom", LAST, 1).build();

        assertThatThrownBy(() -> FITTER.fit(SMALL.withCovariates(late)))
                .hasMessageMatching("the covariate 'peace' has no value for all series in \\d{4}");
        assertThatThrownBy(() -> FITTER.fit(SMALL.withCovariates(taken)))
                .hasMessageContaining("cannot be named 'headroom'");
    }

    private static Forecast forecast(WaveModel model, ArrivalsPanel panel) {
        return ForecastEngine.of(model).withDraws(20).forecast(panel, 2);
    }
}
