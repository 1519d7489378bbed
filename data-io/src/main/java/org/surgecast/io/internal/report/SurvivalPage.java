package org.surgecast.io.internal.report;

import static org.surgecast.internal.json.Json.object;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.surgecast.io.internal.result.SurvivalFindings;
import org.surgecast.io.internal.result.SurvivalFindings.Group;
import org.surgecast.survival.ChiSquaredTest;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.curve.DurationQuantile;
import org.surgecast.survival.curve.LifeTable;
import org.surgecast.survival.regression.CoefficientTable;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.GroupedTimeFit;
import org.surgecast.survival.regression.LogTimeFit;
import org.surgecast.survival.regression.ProportionalityTest;
import org.surgecast.survival.regression.RegressionFit;
import org.surgecast.survival.regression.WeibullFit;

/** The report of a survival analysis. */
public final class SurvivalPage {
    private static final Page PAGE = new Page("Survival analysis", "survival.html", "survival.js");

    /** As many as colours can tell apart. */
    private static final int MOST_CURVES = 8;

    /** About one for each pixel. */
    private static final int MOST_TIMES = 1000;

    private SurvivalPage() {}

    public static void write(SurvivalFindings findings, List<String> notes, Writer out) throws IOException {
        List<Group> largest = findings.groups().stream()
                .sorted(Comparator.comparingInt(group -> -group.rows().size()))
                .limit(MOST_CURVES)
                .toList();
        List<Group> drawn = findings.groups().stream().filter(largest::contains).toList();
        double[] times = times(drawn);
        double[] ticks = ticks(times[times.length - 1]);
        PAGE.write(
                object(
                        "rows", findings.data().size(),
                        "events", findings.data().events(),
                        "groupedBy", findings.groupedBy(),
                        "strata", findings.data().strataName().orElse(""),
                        "groups", findings.groups().stream().map(SurvivalPage::summary),
                        "times", times,
                        "ticks", ticks,
                        "curves", drawn.stream().map(group -> curve(group, times, ticks)),
                        "logRank", findings.logRank().stream().map(rank -> test("", rank.chiSquared())),
                        "fit", findings.fit().stream().map(fit -> fit(fit, findings)),
                        "proportionality", findings.proportionality().stream().flatMap(SurvivalPage::tests),
                        "notes", notes),
                out);
    }

    /** Where any curve steps or stops, or an even grid if those are too many. */
    private static double[] times(List<Group> groups) {
        double[] all = groups.stream()
                .map(group -> group.curve().table())
                .flatMapToDouble(table -> DoubleStream.concat(
                        DoubleStream.of(0, table.lastTime()),
                        IntStream.range(0, table.size()).mapToDouble(table::time)))
                .sorted()
                .distinct()
                .toArray();
        return all.length <= MOST_TIMES
                ? all
                : IntStream.rangeClosed(0, MOST_TIMES)
                        .mapToDouble(i -> all[all.length - 1] * ((double) i / MOST_TIMES))
                        .toArray();
    }

    /** Up to seven round times from 0. */
    private static double[] ticks(double last) {
        if (last < Double.MIN_NORMAL) {
            return new double[] {0};
        }
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(last / 6)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(by -> last / (by * power) < 7)
                        .findFirst()
                        .orElse(10);
        return IntStream.rangeClosed(0, (int) (last / step))
                .mapToDouble(i -> i * step)
                .toArray();
    }

    private static Map<String, Object> summary(Group group) {
        DurationQuantile median = group.curve().quantile(0.5);
        return object(
                "name", group.name(),
                "rows", group.rows().size(),
                "events", group.rows().events(),
                "median", median.value().orElse(Double.NaN),
                "low", median.lower().orElse(Double.NaN),
                "high", median.upper().orElse(Double.NaN));
    }

    private static Map<String, Object> curve(Group group, double[] times, double[] ticks) {
        LifeTable table = group.curve().table();
        List<Estimate> points = Arrays.stream(times)
                .filter(time -> time <= table.lastTime())
                .mapToObj(group.curve()::survivalEstimate)
                .toList();
        return object(
                "name", group.name(),
                "share", along(points, Estimate::value),
                "low", along(points, Estimate::lower),
                "high", along(points, Estimate::upper),
                "atRisk", Arrays.stream(ticks).map(table::atRiskAt).toArray());
    }

    private static double[] along(List<Estimate> points, ToDoubleFunction<Estimate> part) {
        return points.stream()
                .mapToDouble(point -> Math.rint(1e4 * part.applyAsDouble(point)) / 1e4)
                .toArray();
    }

    private static Map<String, Object> fit(RegressionFit fit, SurvivalFindings findings) {
        return object(
                "model", nameOf(fit),
                "isCox", fit instanceof CoxFit,
                "onTime", fit instanceof LogTimeFit,
                "errors", fit.covarianceMethod().name().toLowerCase(Locale.ROOT),
                "aic", fit.aic(),
                "logLikelihood", fit.logLikelihood(),
                "concordance",
                        findings.concordance()
                                .map(own -> own.index().orElse(Double.NaN))
                                .orElse(Double.NaN),
                "references",
                        findings.data().referenceLevels().entrySet().stream()
                                .map(level -> level.getKey() + "=" + level.getValue()),
                "shape", fit instanceof WeibullFit weibull ? weibull.shape() : Double.NaN,
                "scale", fit instanceof LogTimeFit logTime ? logTime.model().scale() : Double.NaN,
                "effects", fit.table().rows().stream().map(SurvivalPage::effect));
    }

    private static String nameOf(RegressionFit fit) {
        if (fit instanceof LogTimeFit logTime) {
            // A model names its law only in its text.
            return logTime.model().toString().startsWith("LogTimeModel[log-normal") ? "Log-normal" : "Log-logistic";
        }
        return fit instanceof CoxFit ? "Cox" : fit instanceof GroupedTimeFit ? "Grouped-time" : "Weibull";
    }

    private static Map<String, Object> effect(CoefficientTable.Row row) {
        return object(
                "term", row.term(),
                "value", StrictMath.exp(row.coefficient()),
                "low", StrictMath.exp(row.lower()),
                "high", StrictMath.exp(row.upper()),
                "p", row.pValue());
    }

    /** The last is of all terms together. */
    private static Stream<Map<String, Object>> tests(ProportionalityTest check) {
        return Stream.concat(
                check.byCovariate().entrySet().stream().map(own -> test(own.getKey(), own.getValue())),
                Stream.of(test("All together", check.global())));
    }

    private static Map<String, Object> test(String name, ChiSquaredTest test) {
        return object("name", name, "statistic", test.statistic(), "df", test.degreesOfFreedom(), "p", test.pValue());
    }
}
