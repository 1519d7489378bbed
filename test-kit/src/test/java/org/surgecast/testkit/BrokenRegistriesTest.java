package org.surgecast.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

class BrokenRegistriesTest {
    @PropertyDefaults(shrinking = ShrinkingMode.OFF)
    static class Suite extends WaveRegistryContract {
        static UnaryOperator<WaveRegistry> broken;

        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return broken.apply(WaveRegistry.empty(WrappedRegistry.RULE, firstYear));
        }
    }

    @TestFactory
    Stream<DynamicTest> everyPropertyCatchesAFault() {
        UnaryOperator<WaveRegistry> byStart =
                listing(waves -> waves.stream().sorted(Comparator.comparingInt(Wave::startYear)));
        UnaryOperator<WaveRegistry> twice = replacing(wave -> Stream.of(wave, wave));
        UnaryOperator<WaveRegistry> withEcho = replacing(wave -> Stream.of(wave, aYearLater(wave)));
        UnaryOperator<WaveRegistry> neverEnding = replacing(wave -> Stream.of(active(wave, wave.arrivals())));
        UnaryOperator<WaveRegistry> late = replacing(wave -> Stream.of(aYearLater(wave)));
        UnaryOperator<WaveRegistry> ofExcess = replacing(wave -> Stream.of(active(
                wave,
                Arrays.stream(wave.arrivals()).map(n -> n - wave.baseline()).toArray())));
        List<Fault<UnaryOperator<WaveRegistry>>> faults = List.of(
                new Fault<>("yearIsTheLastOneTaken", "year() must be", NextYear::new),
                new Fault<>("anUpdateLeavesTheRegistryAsItWas", "as it was", Mutable::new),
                new Fault<>("callersCannotChangeTheRegistry", "must not change it", LendsItsList::new),
                new Fault<>("wavesAreSortedByKeyAndStart", "must be sorted", byStart),
                new Fault<>("noWaveIsListedTwice", "listed once", twice),
                new Fault<>("theWavesOfASeriesDoNotOverlap", "must not overlap", withEcho),
                new Fault<>("aSeriesHasAtMostOneLiveWave", "at most one live wave", neverEnding),
                new Fault<>("liveWavesRunUpToThePresent", "for each year up to", neverEnding),
                new Fault<>("wavesHoldTheCountsGiven", "must lie in the series and years", late),
                new Fault<>("wavesHoldTheCountsGiven", "must hold the counts", ofExcess),
                new Fault<>("confirmedAndLiveWavesFollowTheirStatus", "live() must be", HidesCandidates::new),
                new Fault<>("anAbsentSeriesHadNoArrivals", "same as giving it 0", AbsentAsUnknown::new),
                new Fault<>("aPanelGivesWhatItsYearsGiveOneByOne", "one by one", Hindsight::new),
                new Fault<>("aPanelDoesNotReviseTheYearsTaken", "as they were taken", StartsAfresh::new));
        return Fault.areCaught(Suite.class, broken -> Suite.broken = broken, faults);
    }

    private static UnaryOperator<WaveRegistry> replacing(Function<Wave, Stream<Wave>> change) {
        return listing(waves -> waves.stream().flatMap(change));
    }

    private static UnaryOperator<WaveRegistry> listing(Function<List<Wave>, Stream<Wave>> change) {
        return registry -> new WrappedRegistry(registry, listing(change)) {
            @Override
            public List<Wave> waves() {
                return change.apply(sound.waves()).toList();
            }
        };
    }

    private static Wave aYearLater(Wave wave) {
        return Wave.of(wave.key(), wave.startYear() + 1, wave.status(), wave.baseline(), wave.arrivals());
    }

    private static Wave active(Wave wave, double[] arrivals) {
        return Wave.of(wave.key(), wave.startYear(), WaveStatus.ACTIVE, wave.baseline(), arrivals);
    }

    private static final class NextYear extends WrappedRegistry {
        NextYear(WaveRegistry sound) {
            super(sound, NextYear::new);
        }

        @Override
        public int year() {
            return sound.year() + 1;
        }
    }

    private static final class Mutable implements WaveRegistry {
        private WaveRegistry latest;

        Mutable(WaveRegistry sound) {
            latest = sound;
        }

        @Override
        public int year() {
            return latest.year();
        }

        @Override
        public List<Wave> waves() {
            return latest.waves();
        }

        @Override
        public WaveRegistry update(int year, Map<SeriesKey, Double> counts) {
            latest = latest.update(year, counts);
            return this;
        }
    }

    private static final class LendsItsList extends WrappedRegistry {
        private final List<Wave> waves = new ArrayList<>(sound.waves());

        LendsItsList(WaveRegistry sound) {
            super(sound, LendsItsList::new);
        }

        @Override
        public List<Wave> waves() {
            return waves;
        }
    }

    private static final class HidesCandidates extends WrappedRegistry {
        HidesCandidates(WaveRegistry sound) {
            super(sound, HidesCandidates::new);
        }

        @Override
        public List<Wave> live() {
            return confirmed().stream().filter(Wave::isLive).toList();
        }
    }

    private static final class AbsentAsUnknown extends WrappedRegistry {
        AbsentAsUnknown(WaveRegistry sound) {
            super(sound, AbsentAsUnknown::new);
        }

        @Override
        public WaveRegistry update(int year, Map<SeriesKey, Double> counts) {
            Map<SeriesKey, Double> padded = new HashMap<>(counts);
            live().forEach(wave -> padded.putIfAbsent(wave.key(), Double.NaN));
            return super.update(year, padded);
        }
    }

    /** Given a whole panel, it judges each year against the last. */
    private static final class Hindsight extends WrappedRegistry {
        Hindsight(WaveRegistry sound) {
            super(sound, Hindsight::new);
        }

        @Override
        public WaveRegistry update(ArrivalsPanel panel) {
            WaveRule rule = RULE.withBaseline((history, year) -> RULE.baseline().level(history, history.lastYear()));
            return new Hindsight(WaveRegistry.of(rule, panel));
        }
    }

    private static final class StartsAfresh extends WrappedRegistry {
        StartsAfresh(WaveRegistry sound) {
            super(sound, StartsAfresh::new);
        }

        @Override
        public WaveRegistry update(ArrivalsPanel panel) {
            return new StartsAfresh(WaveRegistry.of(RULE, panel));
        }
    }
}
