package org.surgecast.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.corridor.internal.data.Matrices.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.features.FlowHistory;

class CalibratorTest {
    @Test
    void sharingOutFillsTheSmallestLimitsFirst() {
        assertThat(Calibrator.shareOut(10, row(1, 1, 2, 0), row(1, 100, 100, 100)))
                .containsExactly(row(1, 3, 6, 0), within(1e-12));
        assertThat(Calibrator.shareOut(10, row(1, 1), row(2, 3))).containsExactly(2, 3);
    }

    @Test
    void aCorridorStaysWithinAFactorOfItsRecentRate() {
        // 100 of 1,000 people left each way, and both countries have since doubled.
        Period past = new Period(1990, new int[] {0, 1}, row(1000, 1000), Matrix.of(2, (from, to) -> 100));
        FlowHistory history = new FlowHistory(1995, past.countries(), List.of(past), new Matrix(2), new Matrix(2));

        Matrix flows = Calibrator.bounded(row(0, 9), history, row(2000, 2000), 2);

        assertThat(row(flows.at(0, 1), flows.at(1, 0))).containsExactly(row(100, 400.25), within(1e-9));
    }
}
