package org.surgecast.testkit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;

/** Models of the simulated demo panel, each fitted once. */
final class Demo {
    private static final Map<Method, WaveModel> MODELS = new ConcurrentHashMap<>();

    private Demo() {}

    static WaveModel model(Method method) {
        return MODELS.computeIfAbsent(
                method, key -> WaveModel.fitter().withMethod(key).fit(SimulatedPanels.demo()));
    }
}
