package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.survival.Fixtures.EIGHT;
import static org.surgecast.survival.Fixtures.X;
import static org.surgecast.survival.Fixtures.assertMatchesR;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import org.junit.jupiter.api.Test;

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
}
