package org.surgecast.model.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.panel.ArrivalsPanel;

/** The fit reads one state at a time, and the paths read columns. The two must be one law. */
class ColumnsTest {
    private static final int PATHS = 37;
    private static final ArrivalsPanel PANEL = SimulatedPanels.demo();
    private static final MovingBaseline BASELINE =
            MovingBaseline.fit(PANEL, new PanelSignals(PANEL), share -> fail("it needs no built-in baseline"));

    private final SeriesState[] states = new SeriesState[PATHS];
    private final SeriesColumns columns = new SeriesColumns(PATHS);

    @Property(seed = "1", tries = 50)
    void predictorsAreThoseOfEachState(@ForAll long seed, @ForAll @IntRange(max = 12) int years) {
        observe(new Random(seed), years);
        double[][] atOnce = new double[Predictor.OWN][PATHS];
        double[] oneByOne = new double[PATHS];

        Predictor.fillOwn(columns, atOnce);

        for (int place = Predictor.CONSTANT + 1; place < Predictor.OWN; place++) {
            var formula = Predictor.OF_SERIES.get(place).formula();
            double[] expected = Arrays.stream(states).mapToDouble(formula).toArray();
            columns.each(formula, oneByOne);
            assertThat(atOnce[place]).containsExactly(expected, within(1e-12));
            assertThat(oneByOne).containsExactly(expected, within(1e-12));
        }
    }

    @Property(seed = "2", tries = 50)
    void eachCountIsTheQuantileOfItsOwnStatesLaw(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int years) {
        Random random = new Random(seed);
        observe(random, years);
        double[] signals = random.doubles(Predictor.COUNT, -0.5, 0.5).toArray();
        YearLaw law = BASELINE.law(random.nextInt(6), signals, states[0], 3, 1e12);
        double[] chances = random.doubles(PATHS).toArray();
        double[] counts = new double[PATHS];
        NextYearColumns next = new NextYearColumns(PATHS);

        next.set(law, columns);
        next.quantiles(chances, new double[PATHS], counts);

        for (int path = 0; path < PATHS; path++) {
            NextYear alone = law.from(states[path]);
            assertThat(chances[path])
                    .isBetween(alone.chanceBelow(counts[path]) - 1e-6, alone.chanceBelow(counts[path] + 1) + 1e-6);
        }
    }

    /** Counts from 0 to past the last knot. */
    private void observe(Random random, int years) {
        Arrays.setAll(states, path -> new SeriesState());
        columns.clear();
        columns.add(new SeriesState(), PATHS);
        for (int year = 0; year < years; year++) {
            double[] counts = random.doubles(PATHS, -3, 13)
                    .map(level -> Math.floor(Math.exp(level)))
                    .toArray();
            columns.observe(counts);
            for (int path = 0; path < PATHS; path++) {
                states[path].observe(counts[path]);
            }
        }
    }
}
