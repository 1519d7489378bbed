package org.surgecast.model.internal.waves;

import java.util.function.ObjDoubleConsumer;

/**
 * How a covariate that moves with a wave is worked out. Each form gives its exact value, for fits and for survival
 * models of any kind, and its part in a {@link WeightedSum}, for the innermost loop.
 */
final class Formula {
    /** Something that a wave has. */
    interface Quantity {
        double of(WaveState wave);
    }

    private final Quantity exact;
    private final ObjDoubleConsumer<WeightedSum> weighted;

    private Formula(Quantity exact, ObjDoubleConsumer<WeightedSum> weighted) {
        this.exact = exact;
        this.weighted = weighted;
    }

    /** The quantity itself; NaN where the wave has none. */
    static Formula plain(Quantity quantity) {
        return new Formula(quantity, (sum, weight) -> sum.add(weight, quantity));
    }

    /** log(a). */
    static Formula log(Quantity a) {
        return new Formula(wave -> StrictMath.log(a.of(wave)), (sum, weight) -> sum.addLog(weight, 0, a));
    }

    /** log(1 + a). */
    static Formula level(Quantity a) {
        return new Formula(wave -> StrictMath.log1p(a.of(wave)), (sum, weight) -> sum.addLog(weight, 1, a));
    }

    /** log((1 + a) / (1 + b)). */
    static Formula levelGap(Quantity a, Quantity b) {
        return new Formula(wave -> StrictMath.log((1 + a.of(wave)) / (1 + b.of(wave))), (sum, weight) -> {
            sum.addLog(weight, 1, a);
            sum.addLog(-weight, 1, b);
        });
    }

    double of(WaveState wave) {
        return exact.of(wave);
    }

    void addTo(WeightedSum sum, double weight) {
        weighted.accept(sum, weight);
    }
}
