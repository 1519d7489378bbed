package org.surgecast.survival.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.X;
import static org.surgecast.survival.Fixtures.numbers;
import static org.surgecast.survival.Fixtures.rows;
import static org.surgecast.survival.Fixtures.simulated;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.UnestimableTermException.Reason;

class CoxPropertiesTest {
    /** With one term, that is when it is below some other row at one event and above some other row at another. */
    @Property(seed = "1", tries = 2000)
    void aFitSucceedsExactlyWhenTheEstimateIsFinite(@ForAll long seed, @ForAll Ties ties) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(7);
        double[] time = random.ints(n, 1, 6).asDoubleStream().toArray();
        double[] entry = Arrays.stream(time).map(t -> random.nextInt((int) t)).toArray();
        double[] x = random.ints(n, 0, 4).mapToDouble(k -> 0.1 * k * k).toArray();
        SurvivalData data = rows("1".repeat(n - n / 3) + "0".repeat(n / 3), time)
                .withEntry(entry)
                .withNumeric("x", x);
        boolean below = false;
        boolean above = false;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                boolean compared = data.event(i) && entry[j] < time[i] && time[i] <= time[j];
                below |= compared && x[i] < x[j];
                above |= compared && x[i] > x[j];
            }
        }
        CoxRegression fitter = CoxRegression.fitter().withTies(ties);
        if (below && above) {
            assertThat(fitter.fit(data).standardError("x")).isBetween(0.0, 1000.0);
        } else {
            Reason reason = below || above ? Reason.SEPARATED : Reason.CONSTANT;
            assertThatExceptionOfType(UnestimableTermException.class)
                    .isThrownBy(() -> fitter.fit(data))
                    .matches(e -> e.reason() == reason);
        }
    }

    @Property(seed = "2", tries = 20)
    void splittingAndShufflingRowsChangesNothing(@ForAll long seed, @ForAll Ties ties) {
        Random random = new Random(seed);
        SurvivalData whole = simulated("yearly").withNumeric("a", numbers("a"));
        int n = whole.size();
        double[] entry = new double[2 * n];
        double[] time = new double[2 * n];
        boolean[] event = new boolean[2 * n];
        double[] a = Arrays.copyOf(numbers("a"), 2 * n);
        for (int row = 0; row < n; row++) {
            time[row] = whole.time(row) * (1 + random.nextInt(3)) / 4;
            entry[n + row] = time[row];
            time[n + row] = whole.time(row);
            event[n + row] = whole.event(row);
            a[n + row] = a[row];
        }
        SurvivalData split = SurvivalData.of(time, event)
                .withEntry(entry)
                .withNumeric("a", a)
                .subset(random.ints(0, 2 * n).distinct().limit(2L * n).toArray());
        CoxFit expected = CoxRegression.fitter().withTies(ties).fit(whole);
        CoxFit actual = CoxRegression.fitter().withTies(ties).fit(split);
        assertThat(actual.coefficient("a")).isCloseTo(expected.coefficient("a"), within(1e-9));
        assertThat(actual.standardError("a")).isCloseTo(expected.standardError("a"), within(1e-9));
        assertThat(actual.model().baseline().cumulativeHazard(4))
                .isCloseTo(expected.model().baseline().cumulativeHazard(4), within(1e-9));
    }

    @Property(seed = "3", tries = 10)
    void aRowWithAVastScoreLeavesNoTraceWhereItIsNotAtRisk(@ForAll @IntRange(min = 40, max = 500) int offset) {
        // The added row ends at a time of its own, where it is all of the risk: its factor in the likelihood is 1.
        SurvivalData data = rows("111011101", 1, 1, 2, 2, 3, 3, 4, 5, 2.5)
                .withEntry(values(0, 0, 0, 0, 0, 0, 0, 0, 2))
                .withNumeric("x", Arrays.copyOf(X, 9))
                .withOffset(values(0, 0, 0, 0, 0, 0, 0, 0, offset));
        assertThat(CoxRegression.fitter().fit(data).coefficient("x")).isCloseTo(0.2551576, within(1e-7));
    }
}
