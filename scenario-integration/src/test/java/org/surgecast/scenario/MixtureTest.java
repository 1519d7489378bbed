package org.surgecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.BaselinePaths;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.engine.SamplePaths;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.YearBasis;

class MixtureTest {
    private static final Outlook SERIES =
            ScenarioTest.ENGINE.forecast(ScenarioTest.PANEL, 3).series("Ashford", "Belmora");
    private static final OutsideBaseline THOUSAND =
            OutsideBaseline.of(BaselinePaths.constant(1000), YearBasis.CALENDAR);
    private static final WaveRule RULE = WaveRule.defaults().withBaseline(Baseline.fixedWindow(2010, 2013));

    @Test
    void meanIsTheMixtureAroundTheWaveFreeBaseline() {
        SamplePaths waves = SERIES.wavePaths();
        double chance = waves.chanceAbove(2027, 0);
        double meanIfActive = IntStream.range(0, waves.draws())
                .mapToDouble(draw -> waves.value(draw, 2027))
                .filter(excess -> excess > 0)
                .average()
                .orElseThrow();
        assertThat(chance).isStrictlyBetween(0.0, 1.0);

        for (double embedded : new double[] {0, 60}) {
            double waveFree = 1000 - 0.5 * embedded;
            assertThat(THOUSAND.mixedWithWaves(SERIES, 0.5, embedded).mean(2027))
                    .isCloseTo((1 - chance) * waveFree + chance * (waveFree + 0.5 * meanIfActive), within(1e-9));
        }
    }

    @Test
    void wavesLikeThoseEmbeddedLeaveTheMeanAlone() {
        double embedded = SERIES.wavePaths().mean(2027);

        assertThat(embedded).isPositive();
        assertThat(THOUSAND.mixedWithWaves(SERIES, 1, embedded).mean(2027)).isCloseTo(1000, within(1e-9));
    }

    @Test
    void pastExcessCountsEverySpellAboveItsBaseline() {
        Outlook outlook = observed(10, 10, 10, 10, 40, 12, 30, 50, 10, Double.NaN);

        assertThat(PastExcess.of(outlook, RULE))
                .isEqualTo(YearlySeries.of(YearBasis.CALENDAR, 2010, 0, 0, 0, 0, 30, 0, 20, 40, 0, Double.NaN));
    }

    @Test
    void removingTheEmbeddedExcessRecoversTheWaveFreeLevel() {
        double[] arrivals = {10, 10, 10, 10, 10, 10, 110, 210, 310, 410};
        double[] net = Arrays.stream(arrivals).map(count -> -500 + (count - 10)).toArray();
        OutsideBaseline baseline = OutsideBaseline.fittedTo(YearlySeries.of(YearBasis.CALENDAR, 2010, net));
        Outlook noMoreWaves = observed(arrivals);

        double embedded = baseline.embeddedExcess(noMoreWaves, RULE);

        // The plain mean of past excess is 100, but the level follows the latest years.
        assertThat(embedded).isBetween(350.0, 400.0);
        assertThat(baseline.mixedWithWaves(noMoreWaves, 1, embedded).quantile(2020, 0.5))
                .isCloseTo(-500, within(5.0));
    }

    @Test
    void givenBaselineCannotTellWhatItEmbeds() {
        assertThatThrownBy(() -> THOUSAND.embeddedExcess(SERIES, RULE)).hasMessageContaining("not fitted");
        assertThatThrownBy(() -> THOUSAND.mixedWithWaves(SERIES, 1, -1)).hasMessageContaining("embedded");
    }

    /** One series from 2010, whose forecast has no waves. */
    private static Outlook observed(double... counts) {
        PanelBuilder builder = ArrivalsPanel.builder();
        for (int i = 0; i < counts.length; i++) {
            if (Double.isNaN(counts[i])) {
                builder.addUnknown("A", "B", 2010 + i);
            } else {
                builder.add("A", "B", 2010 + i, counts[i]);
            }
        }
        return Forecast.of(builder.build(), series -> SamplePaths.of(2010 + counts.length, new double[4000][1]))
                .total();
    }
}
