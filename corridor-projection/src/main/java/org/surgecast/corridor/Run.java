package org.surgecast.corridor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.fitting.Ipf;
import org.surgecast.corridor.internal.future.Pathway;
import org.surgecast.corridor.internal.future.Pressure;

/** One pathway under one scenario, rolled forward: each period's flows are the next one's lags and diasporas. */
final class Run implements Serializable {
    private static final long serialVersionUID = 1L;
    /** A margin error that a reader of whole people would see. */
    private static final double NOTABLE_ERROR = 1e-6;

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Step(double[] people, Matrix flows, Matrix displaced, double[] pressure, double marginError)
            implements Serializable {}

    final ArrayList<Step> steps = new ArrayList<>();
    final ArrayList<String> notes = new ArrayList<>();

    Run(Trained model, Tables data, Pathway pathway, CorridorScenario scenario, Displacement rules, int lastYear) {
        List<FlowHistory> observed = FlowHistory.observed(data);
        FlowHistory history = observed.get(observed.size() - 1);
        List<Circumstances> plain = pathway.until(lastYear);
        Pressure pressure = new Pressure(plain);
        Overlay overlay = new Overlay(
                rules, model.calibration(), pathway, history.start(), scenario.multiplier(Driver.DISPLACEMENT));
        notes.addAll(pathway.notes());
        notes.addAll(overlay.notes());
        for (Circumstances given : plain) {
            Circumstances state = scenario.applyTo(given);
            Ipf.Result fitted = model.step(data, history, state, steps.size() + 1);
            Matrix displaced = overlay.next(history.start(), given, fitted.matrix());
            Matrix all = fitted.matrix().plus(displaced);
            if (fitted.marginError() > NOTABLE_ERROR) {
                notes.add(String.format(
                        Locale.ROOT,
                        "In %d under %s the corridors cannot meet every country's total: one is off by %.2g of it.",
                        history.start(),
                        scenario.name(),
                        fitted.marginError()));
            }
            steps.add(new Step(state.populations(), all, displaced, pressure.index(state), fitted.marginError()));
            // The displaced join diasporas but not the lagged flows, through which they would leave again each period.
            history = history.after(
                    new Period(history.start(), history.countries(), state.populations(), fitted.matrix()), all, data);
        }
    }
}
