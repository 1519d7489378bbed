package org.surgecast.survival.internal.math;

/** Accumulates Σ w log v. Values of equal weight are multiplied first, since a logarithm costs many products. */
public final class LogSum {
    private static final double LIMIT = 1e150;

    private double sum;
    private double product = 1;
    private double productWeight;

    public void add(double weight, double value) {
        double next = product * value;
        if (weight == productWeight && next < LIMIT && next > 1 / LIMIT) {
            product = next;
        } else {
            sum = sum();
            product = value;
            productWeight = weight;
        }
    }

    public double sum() {
        return sum + productWeight * StrictMath.log(product);
    }
}
