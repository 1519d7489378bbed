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

        Term(double shift, Quantity quantity) {
            this.shift = shift;
            this.quantity = quantity;
        }

        void addTo(double[] sums, WaveState[] waves, int size, double[] values) {
            for (int i = 0; i < size; i++) {
                values[i] = quantity.of(waves[i]);
            }
            if (shift != NO_LOG) {
                for (int i = 0; i < size; i++) {
                    values[i] = Approximate.log(shift + values[i]);
                }
            }
            for (int i = 0; i < size; i++) {
                sums[i] += weight * values[i];
            }
        }
    }

    private Term[] terms = {};
    private double[] values = {};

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

    /** Adds the sum for each of the first waves. */
    void addTo(double[] sums, WaveState[] waves, int size) {
        values = values.length < size ? new double[sums.length] : values;
        for (Term term : terms) {
            term.addTo(sums, waves, size, values);
        }
    }
}
