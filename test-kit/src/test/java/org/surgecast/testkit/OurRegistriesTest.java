package org.surgecast.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Group;
import net.jqwik.api.PropertyDefaults;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.detection.WaveStatus;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.SeriesKey;

class OurRegistriesTest {
    private static final Map<SeriesKey, Double> LEVELS = levels();
    private static final Baseline YEARLY_LEVELS = Baseline.supplied(yearlyLevels());

    @PropertyDefaults(tries = 20)
    abstract static class Quick extends WaveRegistryContract {}

    abstract static class OfSuppliedSeries extends Quick {
        @Override
        protected Arbitrary<ArrivalsPanel> panels() {
            return Generators.panels().withMaxCount(100).map(panel -> panel.filter(LEVELS::containsKey));
        }
    }

    @Group
    class FirstHalf extends Quick {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return WaveRegistry.empty(WaveRule.defaults(), firstYear);
        }
    }

    @Group
    class FixedWindow extends Quick {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return against(Baseline.fixedWindow(firstYear, firstYear + 3), firstYear);
        }
    }

    @Group
    class WindowWithoutZeros extends Quick {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return against(Baseline.fixedWindow(firstYear, firstYear + 3).withoutZeros(), firstYear);
        }
    }

    @Group
    class Trailing extends Quick {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return against(Baseline.trailing(2), firstYear);
        }
    }

    @Group
    class SuppliedBySeries extends OfSuppliedSeries {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return against(Baseline.supplied(LEVELS), firstYear);
        }
    }

    @Group
    class SuppliedByYear extends OfSuppliedSeries {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return against(YEARLY_LEVELS, firstYear);
        }
    }

    @Group
    class GapsAndAMinimumPeak extends Quick {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return WaveRegistry.empty(WaveRule.of(0.1, 3).withGapTolerance(2).withMinPeak(50), firstYear);
        }
    }

    @Group
    class RunOfOne extends Quick {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return WaveRegistry.empty(
                    WaveRule.of(1, 1).withGapTolerance(1).withBaseline(Baseline.trailing(1)), firstYear);
        }
    }

    @Group
    class DefaultMethods extends WaveRegistryContract {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return WrappedRegistry.of(WaveRegistry.empty(WrappedRegistry.RULE, firstYear));
        }
    }

    @Group
    class OfADetector extends Quick {
        @Override
        protected WaveRegistry emptyRegistry(int firstYear) {
            return WaveRegistry.empty(OurRegistriesTest::yearsAboveTenLatestFirst, firstYear);
        }
    }

    private static List<Wave> yearsAboveTenLatestFirst(ArrivalsSeries series) {
        List<Wave> waves = new ArrayList<>();
        for (int year = series.lastYear(); year >= series.firstYear(); year--) {
            if (series.isKnown(year) && series.count(year) > 10) {
                WaveStatus status = year == series.lastYear() ? WaveStatus.ACTIVE : WaveStatus.ENDED;
                waves.add(Wave.of(series.key(), year, status, 5, series.count(year)));
            }
        }
        return waves;
    }

    private static WaveRegistry against(Baseline baseline, int firstYear) {
        return WaveRegistry.empty(WaveRule.defaults().withBaseline(baseline), firstYear);
    }

    private static Map<SeriesKey, Double> levels() {
        Map<SeriesKey, Double> levels = new HashMap<>();
        for (String destination : Generators.DESTINATIONS) {
            Generators.ORIGINS.forEach(origin -> levels.put(new SeriesKey(destination, origin), 2.0 * origin.length()));
        }
        return levels;
    }

    private static ArrivalsPanel yearlyLevels() {
        PanelBuilder levels = ArrivalsPanel.builder();
        LEVELS.forEach((key, level) -> {
            for (int year = 1980; year <= 2030; year++) {
                levels.add(key.destination(), key.origin(), year, level * (year % 3));
            }
        });
        return levels.build();
    }
}
