package org.surgecast.io.internal.result;

import org.apache.commons.math3.special.Erf;
import org.surgecast.io.internal.result.ResultTable.Rows;
import org.surgecast.io.internal.result.SurvivalFindings.Group;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.curve.LifeTable;
import org.surgecast.survival.regression.CoefficientTable;
import org.surgecast.survival.regression.LogTimeFit;
import org.surgecast.survival.regression.RegressionFit;

/** The tables of a survival report. */
public final class SurvivalTables {
    private static final double Z_95 = 1.959963984540054;

    private SurvivalTables() {}

    public static ResultTable coefficients(SurvivalFindings findings) {
        return new ResultTable(
                ResultFile.COEFFICIENTS,
                "term,coefficient,standard_error,lower,upper,z,p",
                rows -> findings.fit().ifPresent(fit -> addCoefficients(fit, rows)));
    }

    public static ResultTable curves(SurvivalFindings findings) {
        return new ResultTable(
                ResultFile.CURVES,
                "group,time,at_risk,events,survival,standard_error,lower,upper",
                rows -> findings.groups().forEach(group -> addCurve(group, rows)));
    }

    private static void addCoefficients(RegressionFit fit, Rows rows) {
        fit.table().rows().forEach(row -> add(row, rows));
        if (fit instanceof LogTimeFit logTime) {
            add("(Intercept)", logTime.model().intercept(), logTime.interceptStandardError(), rows);
            add("Log(scale)", StrictMath.log(logTime.model().scale()), logTime.logScaleStandardError(), rows);
        }
    }

    private static void add(CoefficientTable.Row row, Rows rows) {
        rows.row(row.term(), row.coefficient(), row.standardError(), row.lower(), row.upper(), row.z(), row.pValue());
    }

    private static void add(String name, double estimate, double error, Rows rows) {
        double z = estimate / error;
        double p = Erf.erfc(Math.abs(z) / Math.sqrt(2));
        rows.row(name, estimate, error, estimate - Z_95 * error, estimate + Z_95 * error, z, p);
    }

    /** A row for the start, each time with an event, and the end of follow-up. */
    private static void addCurve(Group group, Rows rows) {
        LifeTable table = group.curve().table();
        if (table.stepAt(0) < 0) {
            addPoint(group, 0, table.atRiskAt(0), 0, rows);
        }
        for (int step = 0; step < table.size(); step++) {
            addPoint(group, table.time(step), table.atRisk(step), table.events(step), rows);
        }
        if (table.lastTime() > (table.size() == 0 ? 0 : table.time(table.size() - 1))) {
            addPoint(group, table.lastTime(), table.atRiskAt(table.lastTime()), 0, rows);
        }
    }

    private static void addPoint(Group group, double time, double atRisk, double events, Rows rows) {
        Estimate at = group.curve().survivalEstimate(time);
        rows.row(group.name(), time, atRisk, events, at.value(), at.standardError(), at.lower(), at.upper());
    }
}
