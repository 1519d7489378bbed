package org.surgecast.model.internal.waves;

import java.util.Arrays;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.model.internal.waves.Formula.Quantity;

/**
 * β′x over the covariates that move. It builds no object, and takes a logarithm that they share only once. For one
 * thread.
 */
final class WeightedSum {
    private static final double NO_LOG = -1;

    /** weight × log(shift + quantity), or weight × quantity. */
    private static final class Term {
        final double shift;
        final Quantity quantity;
        double weight;

        /** A threshold or a peak mostly stays as it was, and then so does its logarithm. */
        double lastValue = Double.NaN;

        double lastLog;

        Term(double shift, Quantity quantity) {
            this.shift = shift;
            this.quantity = quantity;
        }

        double of(WaveState wave) {
            double value = quantity.of(wave);
            if (shift == NO_LOG) {
                return weight * value;
            }
            if (value != lastValue) {
                lastValue = value;
                lastLog = Approximate.log(shift + value);
            }
            return weight * lastLog;
        }
    }

    private Term[] terms = {};

    void add(double weight, Quantity quantity) {
        addLog(weight, NO_LOG, quantity);
    }

    void addLog(double weight, double shift, Quantity quantity) {
        for (int i = 0; i < terms.length; i++) {
            if (terms[i].quantity.equals(quantity) && terms[i].shift == shift) {
                terms[i].weight += weight;
                return;
            }
        }
        terms = Arrays.copyOf(terms, terms.length + 1);
        terms[terms.length - 1] = new Term(shift, quantity);
        terms[terms.length - 1].weight = weight;
    }

    double of(WaveState wave) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.of(wave);
        }
        return sum;
    }
}
