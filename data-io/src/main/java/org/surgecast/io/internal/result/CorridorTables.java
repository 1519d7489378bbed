package org.surgecast.io.internal.result;

import java.util.List;
import java.util.Locale;
import org.surgecast.corridor.CorridorScore;
import org.surgecast.corridor.CorridorValidation;
import org.surgecast.corridor.FlowInterval;
import org.surgecast.corridor.IntervalCoverage;
import org.surgecast.corridor.PersonsScore;
import org.surgecast.corridor.Projection;

/** The validation of corridors, and projected totals, as tables. A figure that is undefined is NaN. */
public final class CorridorTables {
    private CorridorTables() {}

    public static ResultTable predictions(CorridorValidation validation) {
        return new ResultTable(
                ResultFile.PREDICTIONS,
                "fold,origin,destination,period,prediction",
                table -> validation.forEachPrediction(
                        (fold, origin, destination, period, y) -> table.row(fold, origin, destination, period, y)));
    }

    public static ResultTable scores(CorridorValidation validation) {
        return new ResultTable(ResultFile.SCORES, "protocol,fold,method,rows,r_squared,rmse", table -> {
            for (CorridorScore score : validation.scores()) {
                table.row(
                        score.protocol().name().toLowerCase(Locale.ROOT),
                        score.fold().isPresent() ? Integer.toString(score.fold().getAsInt()) : "pooled",
                        score.method(),
                        score.rows(),
                        score.rSquared().orElse(Double.NaN),
                        score.rmse());
            }
        });
    }

    public static ResultTable persons(CorridorValidation validation) {
        return new ResultTable(ResultFile.PERSONS, "period,method,corridors,mae,mape_percent", table -> {
            for (PersonsScore score : validation.scoresInPersons()) {
                table.row(score.period(), score.method(), score.corridors(), score.mae(), 100 * score.mape());
            }
        });
    }

    public static ResultTable weights(CorridorValidation validation) {
        return new ResultTable(ResultFile.WEIGHTS, "fold,member,weight", table -> {
            for (int number = 1; number <= validation.folds(); number++) {
                int fold = number;
                validation.weights(fold).forEach((member, weight) -> table.row(fold, member, weight));
            }
        });
    }

    public static ResultTable coverage(CorridorValidation validation) {
        return new ResultTable(ResultFile.COVERAGE, "group,cases,cover50,cover90", table -> {
            for (IntervalCoverage coverage : validation.coverage()) {
                table.row(coverage.group(), coverage.cases(), coverage.cover50(), coverage.cover90());
            }
        });
    }

    public static ResultTable world(List<Projection> runs) {
        return new ResultTable(
                ResultFile.WORLD, "pathway,scenario,period,flow,lower50,upper50,lower90,upper90,displaced", table -> {
                    for (Projection run : runs) {
                        for (int period : run.periods()) {
                            FlowInterval narrow = run.worldInterval(period, 0.5);
                            FlowInterval wide = run.worldInterval(period, 0.9);
                            table.row(
                                    run.pathway(),
                                    run.scenario().name(),
                                    period,
                                    run.worldTotal(period),
                                    narrow.lower(),
                                    narrow.upper(),
                                    wide.lower(),
                                    wide.upper(),
                                    run.worldDisplaced(period));
                        }
                    }
                });
    }

    public static ResultTable countries(List<List<CountryOutlook>> outlooks) {
        String header = "pathway,scenario,country,name,period,population,"
                + "outflow,outflow_lower50,outflow_upper50,outflow_lower90,outflow_upper90,"
                + "inflow,inflow_lower50,inflow_upper50,inflow_lower90,inflow_upper90,mpi,tpi,trapped,"
                + "net_migration,pathway_net_migration";
        return new ResultTable(
                ResultFile.COUNTRY_TOTALS,
                header,
                table -> outlooks.forEach(run -> run.forEach(outlook -> add(outlook, table))));
    }

    private static void add(CountryOutlook outlook, ResultTable.Rows table) {
        Projection run = outlook.run();
        String country = outlook.country();
        int period = outlook.period();
        table.row(
                run.pathway(),
                run.scenario().name(),
                country,
                run.data().nameOf(country),
                period,
                run.population(country, period),
                run.outflow(country, period),
                outlook.outflow50().lower(),
                outlook.outflow50().upper(),
                outlook.outflow90().lower(),
                outlook.outflow90().upper(),
                run.inflow(country, period),
                outlook.inflow50().lower(),
                outlook.inflow50().upper(),
                outlook.inflow90().lower(),
                outlook.inflow90().upper(),
                run.pressureIndex(country, period),
                run.trappedIndex(country, period),
                run.isTrapped(country, period) ? 1 : 0,
                run.netMigration(country, period),
                run.pathwayNetMigration(country, period).orElse(Double.NaN));
    }
}
