package org.surgecast.io.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.curve.KaplanMeier;
import org.surgecast.survival.curve.LogRank;
import org.surgecast.survival.evaluation.Concordance;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.LogTimeFit;
import org.surgecast.survival.regression.ProportionalityTest;
import org.surgecast.survival.regression.RegressionFit;

/** The curves and checks of a survival report. A check that the data do not allow becomes a note. */
public final class SurvivalFindings {
    /** One group's rows and their curve. */
    public record Group(String name, SurvivalData rows, KaplanMeier curve) {}

    private final List<String> notes = new ArrayList<>();
    private final SurvivalData data;
    private final String groupedBy;
    private final List<Group> groups;
    private final Optional<RegressionFit> fit;
    private final Optional<LogRank> logRank;
    private final Optional<Concordance> concordance;
    private final Optional<ProportionalityTest> proportionality;

    /** The groups, if any, are the strata of a second copy of the rows. */
    public SurvivalFindings(SurvivalData data, @Nullable SurvivalData grouped, @Nullable RegressionFit regression) {
        this.data = data;
        SurvivalData split = grouped != null ? grouped : asOneGroup(data);
        groupedBy = grouped == null ? "" : grouped.strataName().orElseThrow();
        groups = split.byStratum().entrySet().stream()
                .map(group -> new Group(group.getKey(), group.getValue(), KaplanMeier.fit(group.getValue())))
                .toList();
        fit = Optional.ofNullable(regression);
        fit.ifPresent(own -> notes.addAll(own.notes()));
        logRank =
                grouped == null ? Optional.empty() : attempt("log-rank test", () -> LogRank.test(data, labels(split)));
        Optional<RegressionFit> withTerms = fit.filter(own -> !own.terms().isEmpty());
        concordance = withTerms.flatMap(own -> attempt("concordance", () -> Concordance.harrell(data, risks(own))));
        proportionality = withTerms.flatMap(
                own -> attempt("check of proportional hazards", () -> asCox(own).proportionalityTest()));
        if (data.clustersName().isPresent()) {
            notes.add("the curves' bands and any log-rank test take the rows as independent, whatever their clusters");
        }
    }

    public SurvivalData data() {
        return data;
    }

    /** The name of the groups' column, or empty. */
    public String groupedBy() {
        return groupedBy;
    }

    public List<Group> groups() {
        return groups;
    }

    public Optional<RegressionFit> fit() {
        return fit;
    }

    public Optional<LogRank> logRank() {
        return logRank;
    }

    public Optional<Concordance> concordance() {
        return concordance;
    }

    public Optional<ProportionalityTest> proportionality() {
        return proportionality;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    private <T> Optional<T> attempt(String check, Supplier<T> making) {
        try {
            return Optional.of(making.get());
        } catch (InvalidInputException impossible) {
            notes.add("there is no " + check + ": " + impossible.getMessage());
            return Optional.empty();
        }
    }

    private CoxFit asCox(RegressionFit own) {
        if (own instanceof CoxFit cox) {
            return cox;
        }
        // An offset on log time has no meaning on the log hazard.
        return CoxRegression.fitter().fit(own instanceof LogTimeFit ? data.withOffset(new double[data.size()]) : data);
    }

    /** The linear predictor, turned so that a higher one means an earlier end. */
    private double[] risks(RegressionFit own) {
        double sign = own instanceof LogTimeFit ? -1 : 1;
        double[] risks = new double[data.size()];
        Arrays.setAll(risks, row -> sign * data.offset(row));
        for (String term : own.terms()) {
            double slope = sign * own.coefficient(term);
            IntToDoubleFunction values = data.termValues(term);
            Arrays.setAll(risks, row -> risks[row] + slope * values.applyAsDouble(row));
        }
        return risks;
    }

    private static SurvivalData asOneGroup(SurvivalData data) {
        String[] labels = new String[data.size()];
        Arrays.fill(labels, "All");
        return data.withStrata("(group)", labels);
    }

    private static String[] labels(SurvivalData split) {
        return IntStream.range(0, split.size())
                .mapToObj(row -> split.stratum(row).orElseThrow())
                .toArray(String[]::new);
    }
}
