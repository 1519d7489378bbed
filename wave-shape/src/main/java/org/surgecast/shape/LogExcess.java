package org.surgecast.shape;

import java.util.Arrays;

/** The years of a wave that say something of its curve: those known and above the baseline. */
final class LogExcess {
    final Trajectory wave;
    final double logBaseline;
    final int[] ages;
    final double[] values;
    final double[] smallness;

    LogExcess(Trajectory wave) {
        int[] usedAges = new int[wave.age()];
        double[] logs = new double[wave.age()];
        double[] small = new double[wave.age()];
        int used = 0;
        int known = 0;
        double sum = 0;
        for (int age = 1; age <= wave.age(); age++) {
            if (wave.excessAt(age) > 0) {
                usedAges[used] = age;
                logs[used] = StrictMath.log(wave.excessAt(age));
                small[used] = ShapeNoise.smallness(known == 0 ? wave.baseline() : sum / known);
                used++;
            }
            if (!Double.isNaN(wave.arrivalsAt(age))) {
                sum += wave.arrivalsAt(age);
                known++;
            }
        }
        this.wave = wave;
        this.logBaseline = PeakPrior.baselineTerm(wave);
        this.ages = Arrays.copyOf(usedAges, used);
        this.values = Arrays.copyOf(logs, used);
        this.smallness = Arrays.copyOf(small, used);
    }
}
