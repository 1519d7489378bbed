package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.eventsAtOneTo;
import static org.surgecast.survival.Fixtures.numbers;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.values;

import java.util.Map;
import java.util.stream.IntStream;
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

    @Test
    void givesItsDesignMatrix() {
        SurvivalData data = THREE.withCategorical("g", "CAB".split(""), "B").withNumeric("x", values(4, 5, 6));
        assertThat(data.covariateNames()).containsExactly("g", "x");
        assertThat(data.referenceLevels()).isEqualTo(Map.of("g", "B"));
        assertThat(IntStream.range(0, 3).mapToDouble(data.termValues("g=C"))).containsExactly(1.0, 0.0, 0.0);
        assertThat(IntStream.range(0, 3).mapToDouble(data.termValues("g=A"))).containsExactly(0.0, 1.0, 0.0);
        assertRefused(() -> data.termValues("g"), "[g=A, g=C, x]");
    }

    @Test
    void splitsIntoTheStrataThatHaveRows() {
        Map<String, SurvivalData> parts = eventsAtOneTo(4)
                .withStrata("site", "SWNS".split(""))
                .filter(row -> row != 1)
                .byStratum();
        assertThat(parts.keySet()).containsExactly("N", "S");
        assertThat(parts.values()).map(Columns::times).containsExactly(values(3), values(1, 4));
        assertRefused(THREE::byStratum, "withStrata");
    }

    @Test
    void dropsEmptyLevelsButNotTheReference() {
        SurvivalData data = THREE.withCategorical("g", "CAB".split(""), "B");
        SurvivalData kept = data.filter(row -> row != 1).withoutEmptyLevels();
        assertThat(kept.terms()).containsExactly("g=C");
        assertThat(IntStream.range(0, 2).mapToDouble(kept.termValues("g=C"))).containsExactly(1.0, 0.0);
        assertRefused(() -> data.filter(row -> row != 2).withoutEmptyLevels(), "'B'", "reference level of 'g'");
        assertRefused(() -> data.without("g=A"), "withoutEmptyLevels");
    }

    @Test
    void labelsOfOneNameMustAgree() {
        String[] other = "ABB".split("");
        SurvivalData data = THREE.withStrata("site", "AAB".split(""));
        assertRefused(() -> data.withClusters("site", other), "'site' in row 2", "'A' and 'B'");
        assertRefused(() -> data.withCategorical("site", other, "A"), "'site' in row 2");
        assertRefused(
                () -> THREE.withCategorical("site", other, "A").withStrata("site", "AAB".split("")), "'site' in row 2");
        assertThat(data.withStrata("site", other).withClusters("site", other).covariates(1))
                .isEqualTo(Covariates.of("site", "B"));
    }

    @Test
    void aMessageCountsTheLevelsThatItLeavesOut() {
        String[] ids = IntStream.range(0, 100).mapToObj(row -> "p" + row).toArray(String[]::new);
        assertRefused(() -> eventsAtOneTo(100).withCategorical("id", ids, "q"), "[p0, p1, ", "] and 70 more");
    }
}
