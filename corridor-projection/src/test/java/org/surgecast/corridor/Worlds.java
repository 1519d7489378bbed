package org.surgecast.corridor;

import java.util.List;
import java.util.function.Predicate;
import org.surgecast.ensemble.GradientBoosting;
import org.surgecast.ensemble.RandomForest;

/** The simulated world, and variations of it. */
final class Worlds {
    static final CorridorData DEMO = SimulatedWorld.demo();
    static final CorridorFitter QUICK = CorridorModel.fitter()
            .withMember("forest", RandomForest.defaults().withTrees(5))
            .withMember("boosting", GradientBoosting.defaults().withRounds(15));

    static final CorridorModel MODEL = QUICK.fit(DEMO);

    interface FlowChange {
        double of(int period, int corridor, double flow);
    }

    private Worlds() {}

    /** The simulated world with its pathway "high" alone. */
    static CorridorDataBuilder copy(FlowChange change, Predicate<String> keepColumn) {
        List<String> codes = DEMO.countries();
        CorridorDataBuilder copy = CorridorData.builder(codes);
        DEMO.forEachValue(new CorridorData.Visitor() {
            @Override
            public void flow(String origin, String destination, int period, double people) {
                int corridor = codes.indexOf(origin) * codes.size() + codes.indexOf(destination);
                copy.flow(origin, destination, period, change.of(period, corridor, people));
            }

            @Override
            public void stock(String origin, String destination, int year, double people) {
                copy.stock(origin, destination, year, people);
            }

            @Override
            public void pair(String origin, String destination, String column, double value) {
                copy.pair(origin, destination, column, keepColumn.test(column) ? value : Double.NaN);
            }

            @Override
            public void country(String code, int period, String column, double value) {
                copy.country(code, period, column, keepColumn.test(column) ? value : Double.NaN);
            }

            @Override
            public void future(String pathway, String code, int period, String column, double value) {
                if (pathway.equals("high") && keepColumn.test(column)) {
                    copy.future(pathway, code, period, column, value);
                }
            }
        });
        return copy;
    }

    static CorridorDataBuilder copy() {
        return copy((period, corridor, flow) -> flow, column -> true);
    }
}
