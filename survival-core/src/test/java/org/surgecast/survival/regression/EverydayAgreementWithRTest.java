package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.Estimate;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.curve.CompetingRisks;
import org.surgecast.survival.curve.DurationQuantile;
import org.surgecast.survival.curve.KaplanMeier;

/** The expected values are in {@code everyday.csv}, which {@code everyday.R} makes from the same rows. */
class EverydayAgreementWithRTest {
    private static final double[] X = numbers(i -> i * 7 % 11 / 5.0);
    private static final double[] TIME = numbers(i -> Math.exp(0.4 * X[i - 1] + i * 13 % 17 / 8.0) + i / 1000.0);
    private static final double[] YEARS = numbers(i -> Math.ceil(TIME[i - 1] / 2));
    private static final double[] ENTRY = numbers(i -> i % 4 == 0 ? TIME[i - 1] / 3 : 0);
    private static final double[] WEIGHTS = numbers(i -> 1 + i % 4 / 2.0);
    private static final double[] OFFSET = numbers(i -> i % 5 / 10.0);
    private static final String[] GROUP = labels(i -> "abc".substring(i % 3, i % 3 + 1));
    private static final String[] CLUSTER = labels(i -> "c" + i % 12);
    private static final String[] CAUSE = labels(i -> i % 5 > 2 ? "policy" : "fade");
    private static final Covariates SUBJECT = Covariates.of("x", 1.5).with("g", "b");

    @ParameterizedTest
    @ValueSource(strings = {"lognormal", "loglogistic"})
    void modelsOfLogTime(String law) throws IOException {
        LogTimeRegression fitter =
                law.equals("lognormal") ? LogTimeRegression.logNormal() : LogTimeRegression.logLogistic();
        SurvivalData data = full(TIME).withWeights(WEIGHTS).withOffset(OFFSET);
        LogTimeFit fit = fitter.fit(data);
        SubjectCurve curve = fit.curve(SUBJECT, 0.3);

        assertAsR(law + " exact", summary(fit));
        assertAsR(law + " robust", errors(fitter.fit(data.withClusters("c", CLUSTER))));
        assertAsR(
                law + " years", summary(fitter.withWholeYears().fit(full(YEARS).withWeights(WEIGHTS))));
        assertAsR(
                law + " late",
                summary(fitter.fit(plain(TIME).withWeights(WEIGHTS).withEntry(ENTRY))));
        assertAsR(law + " curve", of(curve.quantile(0.8)), of(curve.restrictedMean(9)), of(curve.survivalEstimate(4)));
    }

    @Test
    void weibullWithClusters() throws IOException {
        WeibullFit fit =
                WeibullRegression.fitter().fit(full(TIME).withWeights(WEIGHTS).withClusters("c", CLUSTER));

        assertAsR(
                "weibull robust",
                termErrors(fit),
                DoubleStream.of(fit.shapeStandardError()),
                of(fit.curve(SUBJECT).quantile(0.5)),
                DoubleStream.of(fit.aic()));
    }

    @Test
    void groupedTimeWithClusters() throws IOException {
        GroupedTimeRegression fitter = GroupedTimeRegression.fitter().withPoolingFrom(4);
        SurvivalData data = full(YEARS).withWeights(WEIGHTS).withOffset(OFFSET).withClusters("c", CLUSTER);
        GroupedTimeFit robust = fitter.fit(data);
        GroupedTimeFit plain = fitter.withModelCovariance().fit(data);

        assertAsR(
                "grouped",
                termErrors(robust),
                DoubleStream.of(robust.aic()),
                of(plain.curve(SUBJECT, 0.3).restrictedMean(4.5)),
                of(robust.curve(SUBJECT, 0.3).restrictedMean(4.5)),
                of(robust.curve(SUBJECT, 0.3).survivalEstimate(5)));
        assertThat(plain.robustCovariance(CLUSTER)).isDeepEqualTo(robust.covariance());
        assertThat(plain.notes()).anyMatch(note -> note.contains("as independent"));
    }

    @Test
    void coxCurvesAndSeveralStrata() throws IOException {
        CoxFit fit =
                CoxRegression.fitter().withTies(Ties.BRESLOW).fit(full(TIME).withOffset(OFFSET));
        CoxFit layered = CoxRegression.fitter()
                .fit(plain(TIME).withStrata(Map.of("g", GROUP, "h", labels(i -> i % 2 == 0 ? "u" : "v"))));

        assertAsR(
                "cox",
                of(fit.curve(SUBJECT, 0.3).quantile(0.4)),
                of(fit.curve(SUBJECT, 0.3).restrictedMean(9)),
                DoubleStream.of(fit.aic()));
        assertAsR("strata", Arrays.stream(layered.coefficients()));
        assertThat(layered.model().survival(4, SUBJECT.with("h", "v")))
                .isEqualTo(layered.model().survival(4, SUBJECT.with("g, h", "b, v")));
    }

    @Test
    void competingRisks() throws IOException {
        CompetingRisks yearly = CompetingRisks.of(plain(YEARS), CAUSE);
        CompetingRisks late = CompetingRisks.of(plain(TIME).withEntry(ENTRY).withWeights(WEIGHTS), CAUSE);
        List<Estimate> policy = List.of(yearly.incidence("policy", 2), yearly.incidence("policy", 5));

        assertAsR(
                "incidence",
                policy.stream().mapToDouble(Estimate::value),
                policy.stream().mapToDouble(Estimate::standardError));
        assertAsR(
                "incidence late",
                DoubleStream.of(3, 9).map(time -> late.incidence("fade", time).value()));
        assertAsR(
                "causes",
                CompetingRisks.of(plain(TIME), CAUSE).fitEach(CoxRegression.fitter()::fit).values().stream()
                        .mapToDouble(fit -> fit.coefficient("x")));
    }

    @Test
    void everyModelIsSavedAndLoadedToTheBit() {
        for (SurvivalModel model : List.of(
                CoxRegression.fitter().fit(full(TIME)).model(),
                GroupedTimeRegression.fitter().fit(full(YEARS)).model(),
                WeibullRegression.fitter().fit(full(TIME)).model(),
                LogTimeRegression.logNormal().fit(full(TIME)).model(),
                LogTimeRegression.logLogistic().fit(full(TIME)).model(),
                KaplanMeier.fit(full(TIME)))) {
            SurvivalModel loaded = SurvivalModels.fromJson(SurvivalModels.toJson(model));

            assertThat(loaded.remainingMass(2, SUBJECT)).isEqualTo(model.remainingMass(2, SUBJECT));
            assertThat(loaded.uncertainty(SUBJECT).loadings())
                    .isEqualTo(model.uncertainty(SUBJECT).loadings());
        }
        assertThatThrownBy(() -> SurvivalModels.toJson((time, x) -> time)).hasMessageContaining("library's own");
    }

    /**
     * The file holds the log-logistic fit of R's "exact" row, whose survival is the last value but one of its "curve"
     * row.
     */
    @Test
    void versionOneOfTheFormatStillOpens() throws IOException {
        SurvivalModel stored = SurvivalModels.fromJson(resource("survival-model-1.json"));

        assertThat(stored.survival(4 / Math.exp(0.3), SUBJECT))
                .isCloseTo(expected("loglogistic curve")[5], within(1e-6));
    }

    private static void assertAsR(String name, DoubleStream... parts) throws IOException {
        assertThat(Arrays.stream(parts).flatMapToDouble(part -> part).toArray())
                .as(name)
                .containsExactly(expected(name), within(1e-6));
    }

    private static double[] expected(String name) throws IOException {
        String line = resource("everyday.csv")
                .lines()
                .filter(own -> own.startsWith(name + ","))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(line.split(","))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = SurvivalData.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static DoubleStream summary(LogTimeFit fit) {
        return Stream.of(
                        DoubleStream.of(fit.model().intercept()),
                        Arrays.stream(fit.coefficients()),
                        DoubleStream.of(fit.model().scale()),
                        errors(fit),
                        DoubleStream.of(fit.logLikelihood(), fit.aic()))
                .flatMapToDouble(part -> part);
    }

    private static DoubleStream errors(LogTimeFit fit) {
        return Stream.of(
                        DoubleStream.of(fit.interceptStandardError()),
                        termErrors(fit),
                        DoubleStream.of(fit.logScaleStandardError()))
                .flatMapToDouble(part -> part);
    }

    private static DoubleStream termErrors(RegressionFit fit) {
        return fit.terms().stream().mapToDouble(fit::standardError);
    }

    private static DoubleStream of(DurationQuantile quantile) {
        return DoubleStream.of(
                quantile.value().orElseThrow(),
                quantile.lower().orElseThrow(),
                quantile.upper().orElseThrow());
    }

    private static DoubleStream of(Estimate estimate) {
        return DoubleStream.of(estimate.value(), estimate.standardError());
    }

    private static SurvivalData plain(double[] time) {
        boolean[] events = new boolean[time.length];
        IntStream.range(0, time.length).forEach(row -> events[row] = (row + 1) * 5 % 7 > 1);
        return SurvivalData.of(time, events).withNumeric("x", X);
    }

    private static SurvivalData full(double[] time) {
        return plain(time).withCategorical("g", GROUP, "a");
    }

    private static double[] numbers(IntToDoubleFunction ofRow) {
        return IntStream.rangeClosed(1, 60).mapToDouble(ofRow).toArray();
    }

    private static String[] labels(IntFunction<String> ofRow) {
        return IntStream.rangeClosed(1, 60).mapToObj(ofRow).toArray(String[]::new);
    }
}
