package org.surgecast.survival.regression;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.survival.curve.DurationQuantile;
import org.surgecast.survival.internal.math.Ranks;

/**
 * A cumulative hazard that rises in steps, up to the end of follow-up.
 *
 * @param errorAtStep the standard error of H
 * @param errorOfSum the standard error of a sum of the rises with these weights
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record StepLaw(
        double[] times,
        double[] hazards,
        double lastTime,
        IntToDoubleFunction errorAtStep,
        ToDoubleFunction<double[]> errorOfSum)
        implements CurveLaw {
    @Override
    public double hazard(double time) {
        int step = stepAt(time);
        return step < 0 ? 0 : hazards[step];
    }

    @Override
    public double hazardError(double time) {
        int step = stepAt(time);
        return step < 0 || hazards[step] == Double.POSITIVE_INFINITY ? 0 : errorAtStep.applyAsDouble(step);
    }

    @Override
    public DurationQuantile quantile(double shareEnded, double reach) {
        return DurationQuantile.of(crossing(shareEnded, 0), crossing(shareEnded, reach), crossing(shareEnded, -reach));
    }

    @Override
    public double restrictedMean(double horizon) {
        return times.length == 0 || horizon <= times[0] ? horizon : times[0] + areasAfter(horizon)[0];
    }

    @Override
    public double restrictedMeanError(double horizon) {
        return errorOfSum.applyAsDouble(areasAfter(horizon));
    }

    /** The area under S from each step to the horizon, which is how far a rise there lowers the restricted mean. */
    private double[] areasAfter(double horizon) {
        double[] areas = new double[times.length];
        double area = 0;
        double until = horizon;
        for (int step = stepAt(horizon); step >= 0; step--) {
            area += StrictMath.exp(-hazards[step]) * (until - times[step]);
            areas[step] = area;
            until = times[step];
        }
        return areas;
    }

    private OptionalDouble crossing(double shareEnded, double reach) {
        double target = -StrictMath.log1p(-shareEnded);
        return Arrays.stream(times)
                .filter(time -> (reach == 0 ? hazard(time) : hazardLimit(time, reach)) >= target)
                .findFirst();
    }

    private int stepAt(double time) {
        int step = Ranks.countAtOrBelow(times, 0, times.length, time) - 1;
        if (time > lastTime && (step < 0 || hazards[step] < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException("time " + Checks.show(time) + " is after the end of follow-up, "
                    + Checks.show(lastTime) + "; the fit's model() extrapolates");
        }
        return step;
    }
}
