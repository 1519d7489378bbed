package org.surgecast.shape;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.surgecast.InvalidInputException;

class BadInputTest {
    private static void rejects(String message, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }

    @Test
    void trajectories() {
        rejects("baseline", () -> Trajectory.of(NaN, 5));
        rejects("number of years", () -> Trajectory.of(1));
        rejects("arrivals at age 2", () -> Trajectory.of(1, 5, -1));
        rejects("arrivals at age 1", () -> Trajectory.of(1, Double.POSITIVE_INFINITY));
        rejects("all of its years are unknown", () -> Trajectory.of(1, NaN, NaN));
        rejects("region", () -> Trajectory.of(1, 5).withRegion(" "));
    }

    @Test
    void parameters() {
        double[] one = {1};
        rejects("peakAge must be from 1 to 3", () -> Lifecycle.of(3, 4, 10, 1, 1));
        rejects("riseExponent", () -> Lifecycle.of(3, 2, 10, 0, 1));
        rejects("peakShare", () -> TriangularShape.of(NaN));
        rejects("driftSd", () -> ShapeNoise.of(1, 1, NaN));
        rejects("positionWeights[1]", () -> CurvePrior.of(new double[] {1, 0}, one, one, one));
        rejects("length of riseWeights", () -> CurvePrior.of(one, one, new double[] {1, 1}, one));
        rejects("length of intensityShifts", () -> PeakLevel.of(1, one));
        rejects("logSd", () -> PeakPrior.of(PeakPrior.defaults().pooled(), Map.of(), 0, 0, 0));
    }

    @Test
    void questions() {
        Trajectory seen = Trajectory.of(1, 5, 9, 7);
        LifecyclePosterior posterior = LifecycleModel.defaults().update(seen);
        rejects("duration must be from 3", () -> posterior.logLikelihood(2));
        rejects(
                "duration must be from 3",
                () -> TriangularShape.defaults().update(seen).expectedExcess(2, 1));
        rejects("yearsAhead", () -> posterior.expectedExcess(5, 0));
        rejects("remainingMass[1]", () -> posterior.joint(new double[] {1, NaN}));
        rejects("some duration a chance", () -> posterior.joint(new double[] {0, 0}));
        rejects("level", () -> posterior.joint(new double[] {1}).peakExcessQuantile(1));
    }
}
