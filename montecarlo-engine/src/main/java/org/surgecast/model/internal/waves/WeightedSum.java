package org.surgecast.model.internal.waves;

import java.util.Arrays;
import org.surgecast.model.internal.baseline.Approximate;
import org.surgecast.model.internal.waves.Formula.Quantity;

/** β′x over the covariates that move. It builds no object, and takes a logarithm that they share only once. */
final class WeightedSum {
    private static final double NO_LOG = -1;

    /** weight × log(shift + quantity), or weight × quantity. */
    private record Term(double weight, double shift, Quantity quantity) {}

    private Term[] terms = {};

    void add(double weight, Quantity quantity) {
        addLog(weight, NO_LOG, quantity);
    }

    void addLog(double weight, double shift, Quantity quantity) {
        for (int i = 0; i < terms.length; i++) {
            if (terms[i].quantity.equals(quantity) && terms[i].shift == shift) {
                terms[i] = new Term(terms[i].weight + weight, shift, quantity);
                return;
            }
        }
        terms = Arrays.copyOf(terms, terms.length + 1);
        terms[terms.length - 1] = new Term(weight, shift, quantity);
    }

    double of(WaveState wave) {
        double sum = 0;
        for (Term term : terms) {
            double value = term.quantity.of(wave);
            sum += term.weight * (term.shift == NO_LOG ? value : Approximate.log(term.shift + value));
        }
        return sum;
    }
}
