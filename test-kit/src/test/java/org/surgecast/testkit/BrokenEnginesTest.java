package org.surgecast.testkit;

import static org.surgecast.testkit.RandomWalk.SOUND;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.surgecast.InvalidInputException;
import org.surgecast.engine.ForecastEngine;

class BrokenEnginesTest {
    @PropertyDefaults(shrinking = ShrinkingMode.OFF)
    static class Suite extends ForecastEngineContract {
        static ForecastEngine broken;

        @Override
        protected ForecastEngine engine() {
            return broken;
        }
    }

    @TestFactory
    Stream<DynamicTest> everyPropertyCatchesAFault() {
        Random shared = new Random(1);
        Scratch<Integer> scratch = new Scratch<>();
        ForecastEngine dropsAYear = (panel, horizon) -> SOUND.forecast(panel.upTo(panel.lastYear() - 1), horizon);
        ForecastEngine newPathsEachCall = new RandomWalk(series -> shared, SOUND.floor());
        ForecastEngine newSeedEachForecast = (panel, horizon) -> {
            long seed = shared.nextLong();
            return new RandomWalk(series -> new Random(seed), SOUND.floor()).forecast(panel, horizon);
        };
        ForecastEngine racing = (panel, horizon) -> SOUND.forecast(panel, scratch.pass(horizon));
        List<Fault<ForecastEngine>> faults = List.of(
                new Fault<>("theForecastIsOfThePanelAndHorizon", "whole panel", dropsAYear),
                new Fault<>("theForecastIsOfThePanelAndHorizon", "horizon asked", (p, h) -> SOUND.forecast(p, 3)),
                // Forecast.of refuses these itself. The property also guards simulated paths, which bypass it.
                new Fault<>(
                        "arrivalsAreFiniteAndNotNegative",
                        "0 or more",
                        new RandomWalk(SOUND.chance(), n -> n),
                        InvalidInputException.class),
                new Fault<>("quantilesRiseWithTheirLevel", "must not fall", newPathsEachCall),
                new Fault<>("summariesAreThoseOfThePaths", "that of the paths", newPathsEachCall),
                new Fault<>("totalsAreSumsOverPaths", "must be the sum", newPathsEachCall),
                new Fault<>("theSameQuestionGetsTheSameForecast", "same forecast again", newSeedEachForecast),
                new Fault<>("threadsGetTheSameForecasts", "several threads", racing));
        return Fault.areCaught(Suite.class, engine -> Suite.broken = engine, faults);
    }
}
