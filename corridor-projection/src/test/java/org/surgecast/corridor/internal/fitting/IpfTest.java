package org.surgecast.corridor.internal.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.surgecast.corridor.internal.data.Matrices.matrix;
import static org.surgecast.corridor.internal.data.Matrices.row;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.surgecast.corridor.internal.data.Matrix;

class IpfTest {
    private static final Matrix ONES = matrix(row(1, 1), row(1, 1));

    @Test
    void totalsThatDisagreeAreReported() {
        assertThatThrownBy(() -> Ipf.fit(ONES, row(4, 6), row(5, 6))).hasMessageContainingAll("10", "11");
    }

    @Test
    void zeroMarginGivesZerosAndNoNaN() {
        Ipf.Result result = Ipf.fit(ONES, row(0, 10), row(4, 6));

        Matrix fitted = result.matrix();
        assertThat(result.marginError()).isLessThan(1e-12);
        assertThat(row(fitted.at(0, 0), fitted.at(0, 1), fitted.at(1, 0), fitted.at(1, 1)))
                .containsExactly(row(0, 0, 4, 6), within(1e-12));
    }

    @Test
    void infeasibleSeedIsJudgedByItsMargins() {
        Ipf.Result result = Ipf.fit(matrix(row(1, 0), row(0, 1)), row(3, 7), row(6, 4));

        assertThat(result.marginError()).isGreaterThan(0.4);
        assertThat(result.matrix().total()).isFinite();
    }

    /** The fit is unique, so scaling the rows and columns of a seed must be undone exactly. */
    @Property(tries = 30, seed = "1")
    void findsTheScalingThatGaveTheMargins(@ForAll long seed) {
        Random random = new Random(seed);
        double[] factors = random.doubles(12, 0.2, 5).toArray();
        Matrix start = Matrix.of(6, (from, to) -> 1 + 100 * random.nextDouble());
        Matrix truth = Matrix.of(6, (from, to) -> factors[from] * start.at(from, to) * factors[6 + to]);

        Matrix fitted = Ipf.fit(start, truth.outflows(), truth.inflows()).matrix();

        assertThat(fitted.at(1, 4)).isCloseTo(truth.at(1, 4), withinPercentage(1e-5));
    }
}
