package org.surgecast.corridor;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * How far one method's flows missed those of one period, in persons. Each method knows the earlier periods, and of the
 * period itself only its populations and the stocks of its first year. The corridors are those that were also observed
 * in the period before. Immutable.
 *
 * @since 0.2.0
 */
public final class PersonsScore {
    private final int period;
    private final String method;
    private final int corridors;
    private final double mae;
    private final double mape;

    /** Outcomes that are NaN are left out. */
    PersonsScore(int period, String method, double[] outcomes, double[] flows) {
        int[] known = IntStream.range(0, outcomes.length)
                .filter(i -> !Double.isNaN(outcomes[i]))
                .toArray();
        this.period = period;
        this.method = method;
        this.corridors = known.length;
        this.mae = Arrays.stream(known)
                .mapToDouble(i -> Math.abs(flows[i] - outcomes[i]))
                .average()
                .orElse(0);
        this.mape = Arrays.stream(known)
                .mapToDouble(i -> Math.abs(flows[i] - outcomes[i]) / (outcomes[i] + 1))
                .average()
                .orElse(0);
    }

    public int period() {
        return period;
    }

    /**
     * "projection"; "persistence", the last period's flows again; or "historical_mean", the mean of all earlier ones.
     */
    public String method() {
        return method;
    }

    public int corridors() {
        return corridors;
    }

    /** The mean absolute error, in people a period. */
    public double mae() {
        return mae;
    }

    /** The mean of |error| / (flow + 1), as a share: 0.5 is 50%. */
    public double mape() {
        return mape;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s in %d: MAE %.0f, MAPE %.0f%%", method, period, mae, 100 * mape);
    }
}
