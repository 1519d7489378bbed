package org.surgecast.corridor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.fitting.Crises;
import org.surgecast.corridor.internal.fitting.Ipf;
import org.surgecast.corridor.internal.future.Pathway;
import org.surgecast.corridor.internal.future.Pressure;

/** One pathway under one scenario, period after period. */
final class Run implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A margin error that a reader of whole people would see. */
    private static final double NOTABLE_ERROR = 1e-6;

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Step(
            double[] people,
            Matrix flows,
            Matrix displaced,
            Response.Effect effect,
            double[] netOfPathway,
            double[] pressure,
            double[][] pressureParts,
            double marginError)
            implements Serializable {}

    /** A pathway's flows without a scenario, which all its runs share. */
    record Course(List<Ipf.Result> flows, Crises crises) {
        static Course of(Trained model, Tables data, Pathway pathway, int lastYear) {
            Roll roll = new Roll(model, data, data.observed().size());
            List<Ipf.Result> flows = new ArrayList<>();
            for (Circumstances state : pathway.until(lastYear)) {
                flows.add(roll.next(
                        state, pathway.netMigration(data.last().start() + Period.YEARS * (flows.size() + 1))));
            }
            return new Course(flows, roll.crises());
        }
    }

    final ArrayList<Step> steps = new ArrayList<>();
    final ArrayList<String> notes = new ArrayList<>();

    /**
     * Without a course, the flows are uncorrected: the ensemble's own, fed back, under the scenario's circumstances.
     */
    Run(
            Trained model,
            Tables data,
            Pathway pathway,
            CorridorScenario scenario,
            Assumptions assumptions,
            @Nullable Course course) {
        FlowHistory history = FlowHistory.observed(data).get(data.observed().size());
        int first = history.start();
        List<String> countries = data.codesOf(history.countries());
        List<Circumstances> plain = pathway.until(assumptions.lastYearOf(pathway));
        Pressure pressure = new Pressure(plain);
        Overlay overlay = new Overlay(assumptions.displacement(), model.calibration(), pathway, first);
        Response response = new Response(
                assumptions.elasticities(),
                scenario,
                countries,
                course == null ? 0 : course.crises().kept());
        notes.addAll(pathway.notes());
        notes.addAll(scenario.multiplier(Driver.DISPLACEMENT) == 0 ? List.of() : overlay.notes());
        if (course != null) {
            noteCorrections(course.crises(), pathway, plain.size(), first);
            notes.addAll(response.notes(plain.get(0)));
        }
        for (Circumstances given : plain) {
            int period = first + Period.YEARS * steps.size();
            Circumstances state = scenario.applyTo(given, countries, period);
            double[] people = state.populations();
            Ipf.Result fitted = course == null
                    ? model.step(data, history, state, steps.size() + 1)
                    : course.flows().get(steps.size());
            Response.Effect effect = course == null
                    ? new Response.Effect(new double[people.length], new double[0][])
                    : response.next(given, state, period);
            Matrix voluntary = effect.doubts().length == 0
                    ? fitted.matrix()
                    : model.calibration().capped(effect.on(fitted.matrix()), people);
            Matrix displaced = overlay.next(
                    period, given, voluntary, scenario.multipliers(Driver.DISPLACEMENT, countries, period));
            Matrix all = voluntary.plus(displaced);
            if (fitted.marginError() > NOTABLE_ERROR) {
                notes.add(String.format(
                        Locale.ROOT,
                        "In %d under %s the corridors cannot meet every country's total: one is off by %.2g of it.",
                        period,
                        scenario.name(),
                        fitted.marginError()));
            }
            steps.add(new Step(
                    people,
                    all,
                    displaced,
                    effect,
                    pathway.netMigration(period),
                    pressure.index(state),
                    pressure.parts(state),
                    fitted.marginError()));
            if (course == null) {
                // The displaced join diasporas but not the lagged flows, through which they would leave again each
                // period.
                history = history.after(new Period(period, history.countries(), people, voluntary), all, data);
            }
        }
    }

    private void noteCorrections(Crises crises, Pathway pathway, int periods, int first) {
        notes.add(String.format(
                Locale.ROOT,
                crises.cases() < Crises.FEWEST_CASES
                        ? "Of a crisis's excess flow, %.0f%% is assumed to be left a period later: the data"
                                + " has only %d past crises."
                        : "Of a crisis's excess flow, %.0f%% is left a period later, as in the median of %d"
                                + " past crises in corridors.",
                100 * crises.kept(),
                crises.cases()));
        List<double[]> nets = IntStream.range(0, periods)
                .mapToObj(step -> pathway.netMigration(first + Period.YEARS * step))
                .toList();
        long lacking = IntStream.range(0, nets.get(0).length)
                .filter(i -> nets.stream().anyMatch(net -> Double.isNaN(net[i])))
                .count();
        if (lacking > 0) {
            notes.add(pathway.name() + " lacks net_migration_wpp for " + lacking
                    + " countries. Their net migration is the model's own, held within 5% of the"
                    + " population a period, and less as it adds up.");
        }
        double gap = nets.stream()
                .mapToDouble(net -> Math.abs(Arrays.stream(net).sum())
                        / Arrays.stream(net).map(Math::abs).sum())
                .filter(share -> share > 0.01)
                .max()
                .orElse(0);
        if (gap > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The net migration of %s does not sum to zero, so each country's is changed by up to %.0f%%.",
                    pathway.name(),
                    100 * gap));
        }
    }
}
