package org.surgecast.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;

/** A model of wild swings sends many paths to the ceiling, so their largest count is the ceiling itself. */
class CountCeilingTest {
    @ParameterizedTest
    @EnumSource(names = {"YEAR_BY_YEAR", "BASELINE_ONLY"})
    void countsStopAtTenTimesTheirDestinationsLargestOrAtTenThousand(Method method) {
        PanelBuilder rows = ArrivalsPanel.builder();
        Fixtures.add(rows, "Large", "X", 900, 5000, 700, 3000, 800, 4000);
        Fixtures.add(rows, "Large", "Y", 400, 2000, 300, 1500, 500, 2000);
        Fixtures.add(rows, "Small", "X", 100, 600, 150, 500, 100, 600);

        Forecast forecast = ForecastEngine.of(
                        WaveModel.fitter().withMethod(method).fit(wildWalks()))
                .withSeed(1)
                .withDraws(1000)
                .forecast(rows.build(), 5);

        assertThat(largestCount(forecast.series("Large", "X"))).isEqualTo(10 * 5000);
        assertThat(largestCount(forecast.series("Large", "Y")))
                .as("set by another series to its destination")
                .isEqualTo(10 * 5000);
        assertThat(largestCount(forecast.series("Small", "X")))
                .as("ten times its largest is less")
                .isEqualTo(10_000);
    }

    private static double largestCount(Outlook outlook) {
        SamplePaths paths = outlook.paths();
        return IntStream.range(0, paths.draws())
                .mapToObj(paths::path)
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElseThrow();
    }

    private static ArrivalsPanel wildWalks() {
        Random random = new Random(2);
        PanelBuilder panel = ArrivalsPanel.builder();
        for (int series = 0; series < 100; series++) {
            double level = 7;
            for (int year = 2009; year <= 2020; year++) {
                level += random.nextGaussian();
                panel.add("D" + series % 10, "O" + series / 10, year, Math.rint(Math.exp(level)));
            }
        }
        return panel.build();
    }
}
