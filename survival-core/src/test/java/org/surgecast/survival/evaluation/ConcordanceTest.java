package org.surgecast.survival.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.X;
import static org.surgecast.survival.Fixtures.assertMatchesR;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.regression.CoxRegression;

class ConcordanceTest {
    @Test
    void tiedEventsAreNoPairButATiedCensoringIs() {
        Concordance concordance = Concordance.harrell(rows("1101", 2, 2, 2, 3), values(3, 1, 2, 1));
        assertThat(concordance.pairs()).isEqualTo(4);
        assertThat(concordance.index()).hasValue(0.625);
    }

    @Test
    void higherRiskMeansAnEarlierEnd() {
        assertThat(Concordance.harrell(eventsAtOneTo(3), values(3, 2, 1)).index())
                .hasValue(1);
    }

    @Test
    void isUndefinedWithoutPairs() {
        assertThat(Concordance.harrell(rows("011", 1, 2, 2), values(3, 2, 1)).index())
                .isEmpty();
    }

    @Test
    void scoresAFitByItsLinearPredictors() {
        double[] risks = CoxRegression.fitter().fit(EIGHT.withNumeric("x", X)).linearPredictors();
        assertMatchesR(
                "eight.concordance", Concordance.harrell(EIGHT, risks).index().orElseThrow());
    }

    @Test
    void refusesBadRisks() {
        assertRefused(() -> Concordance.harrell(eventsAtOneTo(2), values(1, Double.NaN)), "'risk' in row 2");
        assertRefused(() -> Concordance.harrell(eventsAtOneTo(2), values(1)), "'risk' has 1 rows");
    }

    @Test
    void theTimeDependentIndexFollowsCurvesThatCross() {
        // The first row has the higher hazard until time 2, and the second after it.
        SurvivalModel model = (time, x) -> Math.pow(time / 2, x.number("shape"));
        assertThat(timeDependent(model, rows("10", 1, 5).withNumeric("shape", values(1, 2))))
                .isEqualTo(1);
        assertThat(timeDependent(model, rows("10", 3, 5).withNumeric("shape", values(1, 2))))
                .isEqualTo(0);
    }

    @Test
    void enteringEarlierIsNoRisk() {
        assertThat(timeDependent((time, x) -> time, rows("110", 3, 4, 5).withEntry(values(0, 1, 2))))
                .isEqualTo(0.5);
    }

    @Property(tries = 100, seed = "3")
    void bothCountsAreThoseOfEveryPair(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 25;
        double[] entry = random.ints(size, 0, 4).asDoubleStream().toArray();
        double[] time = Arrays.stream(entry).map(e -> e + 1 + random.nextInt(4)).toArray();
        double[] shape = random.ints(size, 1, 4).asDoubleStream().toArray();
        String events = random.ints(size, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
        String[] sites = random.ints(size, 0, 2).mapToObj(Integer::toString).toArray(String[]::new);
        SurvivalData data = rows(events, time)
                .withEntry(entry)
                .withNumeric("shape", shape)
                .withStrata("site", sites)
                .withWeights(random.doubles(size, 0.1, 3).toArray());
        SurvivalModel model = (t, x) -> Math.pow(t / 4, x.number("shape"));

        double[] harrell = new double[3];
        double[] dynamic = new double[3];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                boolean outlasts = time[j] > time[i] || (time[j] == time[i] && !data.event(j));
                if (data.event(i) && outlasts && entry[j] < time[i] && sites[i].equals(sites[j])) {
                    double from = Math.max(entry[i], entry[j]) / 4;
                    double first = Math.pow(time[i] / 4, shape[i]) - Math.pow(from, shape[i]);
                    double second = Math.pow(time[i] / 4, shape[j]) - Math.pow(from, shape[j]);
                    harrell[1 + (int) Math.signum(shape[i] - shape[j])] += data.weight(i) * data.weight(j);
                    dynamic[1 + (int) Math.signum(first - second)] += data.weight(i) * data.weight(j);
                }
            }
        }
        assertThat(counts(Concordance.harrell(data, shape))).containsExactly(harrell, within(1e-9));
        assertThat(counts(Concordance.timeDependent(Predictions.of(model, data))))
                .containsExactly(dynamic, within(1e-9));
    }

    private static double[] counts(Concordance concordance) {
        return values(concordance.discordant(), concordance.tied(), concordance.concordant());
    }

    private static double timeDependent(SurvivalModel model, SurvivalData data) {
        return Concordance.timeDependent(Predictions.of(model, data)).index().orElseThrow();
    }
}
