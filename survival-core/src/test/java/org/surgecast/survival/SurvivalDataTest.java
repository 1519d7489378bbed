package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.numbers;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import org.junit.jupiter.api.Test;
import org.surgecast.survival.internal.estimation.Columns;

class SurvivalDataTest {
    private static final SurvivalData THREE = eventsAtOneTo(3);

    @Test
    void namesTheRowAndColumnOfABadValue() {
        assertRefused(() -> THREE.withNumeric("x", values(1, 2, Double.NaN)), "'x' in row 3", "NaN");
        assertRefused(() -> rows("11", 1, -2), "'time' in row 2", "-2");
        assertRefused(() -> rows("1", Double.POSITIVE_INFINITY), "'time' in row 1");
        assertRefused(() -> THREE.withEntry(values(0, 2, 0)), "'entry' in row 2", "before");
        assertRefused(() -> THREE.withWeights(values(1, 0, 1)), "'weight' in row 2", "above 0");
        assertRefused(() -> THREE.withOffset(values(Double.NaN, 0, 1)), "'offset' in row 1");
        assertRefused(() -> THREE.withStrata("site", new String[] {"A", null, "B"}), "'site' in row 2");
        assertRefused(() -> THREE.withClusters("state", new String[] {"A", "B", " "}), "'state' in row 3");
    }

    @Test
    void refusesColumnsThatDoNotFit() {
        assertRefused(() -> rows(""), "rows must be at least 1");
        assertRefused(() -> rows("1", 1, 2), "'event' has 1 rows");
        assertRefused(() -> THREE.withNumeric("x", values(1, 2)), "'x' has 2 rows");
        assertRefused(() -> THREE.withCategorical("g", "ABA".split(""), "C"), "'C'", "[A, B]");
        SurvivalData grouped = THREE.withCategorical("g", "ABA".split(""), "A");
        assertRefused(() -> grouped.withNumeric("g", values(1, 2, 3)), "clashes");
        assertRefused(() -> grouped.withNumeric("g=C", values(1, 2, 3)), "clashes");
        assertRefused(() -> THREE.subset(new int[] {3}), "from 0 to 2");
    }

    @Test
    void copiesItsInput() {
        double[] numbers = {1, 2};
        SurvivalData data = rows("10", numbers).withNumeric("x", numbers);
        numbers[0] = 9;
        assertThat(data.time(0)).isEqualTo(1);
        assertThat(data.covariates(0)).isEqualTo(Covariates.of("x", 1));
    }

    @Test
    void aSubsetKeepsEveryColumnAndTerm() {
        SurvivalData subset = rows("101", 1, 2, 3)
                .withNumeric("x", values(4, 5, 6))
                .withCategorical("g", "CAB".split(""), "B")
                .withEntry(values(0, 1, 2))
                .withWeights(values(7, 8, 9))
                .withOffset(values(-1, -2, -3))
                .withStrata("site", "NSW".split(""))
                .withClusters("state", "PQR".split(""))
                .subset(new int[] {1, 2, 1});
        assertThat(subset.terms()).containsExactly("x", "g=A", "g=C");
        assertThat(subset.events()).isEqualTo(1);
        assertThat(Columns.entries(subset)).containsExactly(1, 2, 1);
        assertThat(values(subset.time(2), subset.weight(2), subset.offset(2))).containsExactly(2, 8, -2);
        assertThat(subset.covariates(2))
                .isEqualTo(
                        Covariates.of("x", 5).with("g", "A").with("site", "S").with("state", "Q"));
    }
}
