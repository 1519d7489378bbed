package org.surgecast.testkit;

import net.jqwik.api.Group;
import net.jqwik.api.PropertyDefaults;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.scenario.Multiplier;
import org.surgecast.scenario.Scenario;

class OurEnginesTest {
    private static final Scenario SURGE = Scenario.named("surge")
            .weight(0.2)
            .waveStarts(Multiplier.of(3))
            .waveSize(Multiplier.of(2))
            .build();
    private static final Scenario CAPPED = Scenario.named("capped")
            .weight(1)
            .baseline(Multiplier.of(0.5))
            .admissionsCap(200)
            .build();

    @PropertyDefaults(tries = 6)
    abstract static class Quick extends ForecastEngineContract {}

    @Group
    class YearByYear extends Quick {
        @Override
        protected ForecastEngine engine() {
            return small(Demo.model(Method.YEAR_BY_YEAR));
        }
    }

    @Group
    class BaselineOnly extends Quick {
        @Override
        protected ForecastEngine engine() {
            return small(Demo.model(Method.BASELINE_ONLY));
        }
    }

    @Group
    class Lifecycle extends Quick {
        @Override
        protected ForecastEngine engine() {
            return small(Demo.model(Method.LIFECYCLE));
        }
    }

    @Group
    class Plain extends Quick {
        @Override
        protected ForecastEngine engine() {
            return small(Demo.model(Method.PLAIN));
        }
    }

    @Group
    class WithScenarios extends Quick {
        @Override
        protected ForecastEngine engine() {
            return small(Demo.model(Method.YEAR_BY_YEAR)).withScenarios(SURGE, CAPPED);
        }
    }

    @Group
    class FittedToEachPanel extends Quick {
        @Override
        protected ForecastEngine engine() {
            return (panel, horizon) -> small(WaveModel.fitter().fit(panel)).forecast(panel, horizon);
        }
    }

    @Group
    class OfOwnPaths extends Quick {
        @Override
        protected ForecastEngine engine() {
            return RandomWalk.SOUND;
        }
    }

    private static MonteCarloEngine small(WaveModel model) {
        return ForecastEngine.of(model).withDraws(20);
    }
}
