package org.surgecast.corridor.internal.fitting;

import java.util.List;
import java.util.Map;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.ensemble.Features;

/**
 * What a model trained on the first {@code number} periods made of each later one.
 *
 * @param predictions y from observed lags, with a column for each member and one for the stack
 * @param rolled the calibrated flows when each period's lags are the flows predicted before it
 * @param projected the flows of the first later period, when only its populations are known
 */
public record Fold(
        int number, Map<String, Double> weights, List<Features> predictions, List<Matrix> rolled, Matrix projected) {
    public static final String STACK = "stack";
}
