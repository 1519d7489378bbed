package org.surgecast.corridor.internal.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.corridor.internal.data.Matrices.matrix;
import static org.surgecast.corridor.internal.data.Matrices.row;

import org.junit.jupiter.api.Test;
import org.surgecast.corridor.internal.data.Matrix;

class NetworkTest {
    /** 0 reaches 3 through 1 or through 2, equally well, and directly by a weak link. */
    private static final Matrix DIAMOND = matrix(row(0, 8, 8, 1), row(0, 0, 0, 8), row(0, 0, 0, 8), row(0, 0, 0, 0));

    @Test
    void betweennessSplitsEqualPathsAndPrefersStrongLinks() {
        assertThat(Network.betweenness(DIAMOND)).containsExactly(0, 0.5, 0.5, 0);
    }

    @Test
    void degreeAndStrengthCountBothDirections() {
        assertThat(Network.strength(DIAMOND)).containsExactly(17, 16, 16, 17);
        assertThat(Network.degree(DIAMOND)).containsExactly(row(0.5, 1.0 / 3, 1.0 / 3, 0.5), within(1e-12));
    }

    @Test
    void pageRankOfOneLinkSolvesItsEquation() {
        // r₀ = (1 − 0.85 r₀) / 2, since country 1 links to all.
        assertThat(Network.pageRank(matrix(row(0, 5), row(0, 0))))
                .containsExactly(row(1 / 2.85, 1.85 / 2.85), within(1e-9));
    }

    @Test
    void hubsAndAuthoritiesOfARankOneMatrixAreItsFactors() {
        Matrix flows = matrix(row(0, 0, 6, 2), row(0, 0, 3, 1), row(0, 0, 0, 0), row(0, 0, 0, 0));

        double[] hubs = Network.hubs(flows);

        assertThat(hubs).containsExactly(row(1, 0.5, 0, 0), within(1e-12));
        assertThat(Network.authorities(flows, hubs)).containsExactly(row(0, 0, 1, 1.0 / 3), within(1e-12));
    }
}
