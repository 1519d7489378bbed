package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.NONE;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.values;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.surgecast.survival.internal.math.Vectors;

class ProportionalHazardsTest {
    private static final Covariates SUBJECT = Covariates.of("a", 3).with("region", "Asia");

    private static ProportionalHazards.Builder builder() {
        return ProportionalHazards.builder()
                .term("a", 0.5, 1)
                .category("region", "Africa")
                .term("region=Asia", -0.25)
                .baselineSurvival(values(1, 2, 3), values(1, 0.5, 0.25));
    }

    @Test
    void raisesTheBaselineToTheHazardRatio() {
        assertThat(builder().build().survival(2, SUBJECT)).isCloseTo(Math.pow(0.5, Math.exp(0.75)), within(1e-15));
        ProportionalHazards model =
                builder().baselineHazard(values(2), values(3)).build();
        assertThat(model.cumulativeHazard(4, SUBJECT)).isCloseTo(6 * Math.exp(0.75), within(1e-14));
        assertThat(model.isExtrapolated(4, SUBJECT)).isTrue();
    }

    @Test
    void anExtremeCovariateGivesNoNaN() {
        ProportionalHazards model = builder().tail(TailRule.immediateEnd()).build();
        assertThat(model.survival(1, SUBJECT.with("a", 1e6))).isEqualTo(1);
        assertThat(model.survival(4, SUBJECT.with("a", -1e6))).isEqualTo(0);
    }

    @Test
    void namesWhatASubjectLacks() {
        ProportionalHazards model = builder().build();
        assertRefused(() -> model.survival(0, SUBJECT.with("region", "Mars")), "'Mars'", "[Africa, Asia]");
        assertRefused(() -> model.survival(0, Covariates.of("region", "Asia")), "'a'");
    }

    @Property(seed = "5", tries = 200)
    void loadingsReproduceACovarianceOfAnyRank(@ForAll long seed, @ForAll @IntRange(max = 4) int rank) {
        Random random = new Random(seed);
        double[][] covariance = new double[4][4];
        for (int k = 0; k < rank; k++) {
            double[] v = IntStream.range(0, 4)
                    .mapToDouble(i -> random.nextGaussian() * Math.pow(100, -i))
                    .toArray();
            for (int cell = 0; cell < 16; cell++) {
                covariance[cell / 4][cell % 4] += v[cell / 4] * v[cell % 4];
            }
        }
        ProportionalHazards.Builder builder = ProportionalHazards.builder().baselineHazard(values(1), values(1));
        Covariates atReference = NONE;
        for (int i = 0; i < 4; i++) {
            builder.term("x" + i, 0, 5);
            atReference = atReference.with("x" + i, 5);
        }
        ProportionalHazards model = builder.covariance(covariance).build();
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                double product = Vectors.dot(
                        model.uncertainty(atReference.with("x" + i, 6)).loadings(),
                        model.uncertainty(atReference.with("x" + j, 6)).loadings());
                assertThat(product).isCloseTo(covariance[i][j], within(1e-11 * Math.pow(100, -i - j)));
            }
        }
    }

    @Test
    void aKnownGroupHasItsEffectAndANewOneThePrior() {
        ProportionalHazards model = builder()
                .standardErrors(0.1, 0.3)
                .build()
                .withFrailty(Frailty.of(0.5).withGroups("state", Map.of("Ohio", new Frailty.Effect(0.25, 0.2))));
        Covariates known = SUBJECT.with("state", "Ohio");
        Covariates unseen = SUBJECT.with("state", "Utah");
        assertThat(model.logHazardRatio(known)).isEqualTo(1);
        assertThat(model.logHazardRatio(unseen)).isEqualTo(0.75);
        assertThat(model.uncertainty(known).variance()).isCloseTo(0.04 + 0.09 + 0.04, within(1e-15));
        assertThat(model.uncertainty(unseen).frailtySd()).isEqualTo(0.5);
        assertRefused(() -> model.uncertainty(SUBJECT), "'state'");
        assertThat(model.withFrailty(0.1).uncertainty(SUBJECT).frailtySd()).isEqualTo(0.1);
    }

    @Test
    void aCopyKeepsEveryParameter() {
        HazardCurve curve = HazardCurve.ofCumulativeHazard(values(1), values(2));
        ProportionalHazards model = builder()
                .standardErrors(0.1, 0.3)
                .strata("site", Map.of("A", curve, "B", curve))
                .tail(TailRule.constantHazard(0.4))
                .frailty(Frailty.of(0.2))
                .build();
        assertThat(model.toBuilder().build()).usingRecursiveComparison().isEqualTo(model);
    }

    @Test
    void refusesABadCovariance() {
        assertRefused(() -> builder().standardErrors(1).build(), "2 by 2");
        assertRefused(
                () -> builder().covariance(new double[][] {{1, 0}, {0, -1}}).build(), "variance of 'region=Asia'");
        assertRefused(
                () -> builder().covariance(new double[][] {{1, 0.5}, {0, 1}}).build(), "symmetric");
        assertRefused(
                () -> builder()
                        .covariance(new double[][] {{1, Double.NaN}, {0, 1}})
                        .build(),
                "NaN");
        assertRefused(
                () -> builder().covariance(new double[][] {{0, 1}, {1, 1}}).build(), "semi-definite");
        double[][] pairwiseValid = {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}};
        assertRefused(() -> builder().term("b", 0).covariance(pairwiseValid).build(), "semi-definite");
    }

    @Test
    void refusesBadTermsAndBaselines() {
        assertRefused(() -> ProportionalHazards.builder().build(), "baseline");
        assertRefused(() -> builder().term("a", 1).build(), "'a' is used twice");
        assertRefused(() -> builder().term("region=Africa", 1).build(), "reference level");
        assertRefused(() -> builder().baselineSurvival(values(1, 2), values(0.5, 0.6)), "survival at time 2");
        assertRefused(() -> builder().baselineHazard(values(1, 2), values(1, Double.NaN)), "hazard at time 2");
        assertRefused(() -> builder().baselineHazard(values(2, 2), values(1, 2)), "must rise");
        assertRefused(() -> builder().baselineHazard(values(1), values()), "1 times and 0 values");
    }
}
