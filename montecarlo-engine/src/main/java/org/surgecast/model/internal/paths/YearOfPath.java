package org.surgecast.model.internal.paths;

import org.jspecify.annotations.Nullable;
import org.surgecast.detection.WaveRule;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.model.internal.baseline.NextYear;
import org.surgecast.model.internal.waves.WaveCourse;
import org.surgecast.model.internal.waves.WaveHazard;
import org.surgecast.model.internal.waves.WaveState;
import org.surgecast.survival.SurvivalModel;

/**
 * Steps 1 to 4 of the method together: moves the paths of one series on by a year.
 *
 * <p>The moving baseline gives the distribution of the next count, which the threshold cuts into a low and a high
 * part. The chance of the low part is then replaced: in a confirmed wave by the survival model's chance of ending, and
 * outside a wave by what the scenario makes of it. One uniform number picks both the part and the count within it, so a
 * good year for an origin lengthens its waves as well as raising them. For one thread.
 */
final class YearOfPath {
    private final WaveRule rule;
    private final @Nullable WaveHazard observedHazard;
    private final @Nullable WaveHazard newHazard;
    private final WaveCourse observedCourse;
    private final WaveCourse newCourse;
    private final double shapeWeight;
    private final double baseline;
    private final double threshold;
    private final HeldStill heldStill;

    /** Without a survival model, waves end as the moving baseline has it. */
    YearOfPath(
            StartingPoint start,
            WaveRule rule,
            @Nullable SurvivalModel endsWaves,
            double shapeWeight,
            HeldStill heldStill) {
        this.rule = rule;
        this.observedHazard =
                endsWaves == null ? null : WaveHazard.of(endsWaves, start.observedCovariates(), start.ownCovariates());
        this.newHazard =
                endsWaves == null ? null : WaveHazard.of(endsWaves, start.newCovariates(), start.ownCovariates());
        this.observedCourse = start.observedCourse();
        this.newCourse = start.newCourse();
        this.shapeWeight = shapeWeight;
        this.baseline = start.baseline();
        this.threshold = rule.levelFor(baseline);
        this.heldStill = heldStill;
    }

    /** Draws the year's count at a uniform number, and moves the path. */
    double advance(Path path, NextYear year, int ahead, double chance, double startFactor, double hazardFactor) {
        year.from(path.series);
        double count = path.wave.age() == 0
                ? outsideWave(path, year, chance, startFactor)
                : inWave(path, year, ahead, chance, hazardFactor);
        path.observe(count);
        return count;
    }

    /**
     * Moves a path by a count that its months have decided, to which the wave rule is applied as to an observed one.
     */
    void observe(Path path, double count) {
        WaveState wave = path.wave;
        if (wave.age() == 0) {
            double level = path.hasTrailingBaseline() ? path.trailingBaseline() : baseline;
            if (count >= rule.levelFor(level)) {
                wave.start(level, rule.levelFor(level), count, rule);
            }
        } else if (count >= wave.threshold()) {
            wave.goOn(count, rule);
        } else {
            path.inObservedWave = false;
            wave.end();
        }
        path.observe(count);
    }

    /** The numbers below this give a count of 0 and change nothing else; none does in a wave or under a scenario. */
    double chanceOfPlainZero(Path path, NextYear year, double startFactor) {
        boolean plain = path.wave.age() == 0
                && startFactor == 1
                && !heldStill.newWaves()
                && !heldStill.baseline()
                && !heldStill.waveCourse();
        return plain ? year.from(path.series).chanceBelow(1) : 0;
    }

    /** Moves a path on given that its wave lasts, and returns the chance that it would have ended instead. */
    double advanceGivenLasting(Path path, NextYear year, int ahead, double chance, double hazardFactor) {
        double ending = endChance(path, year.from(path.series), ahead, hazardFactor);
        path.observe(goOn(path, year, ahead, chance));
        return ending;
    }

    private double outsideWave(Path path, NextYear year, double chance, double startFactor) {
        double level = path.hasTrailingBaseline() ? path.trailingBaseline() : baseline;
        double bar = path.hasTrailingBaseline() ? rule.levelFor(level) : threshold;
        double factor = heldStill.newWaves() || path.quietYears > 0 ? 0 : startFactor;
        path.quietYears -= path.quietYears > 0 ? 1 : 0;
        double count;
        if (Double.isNaN(bar) || (factor == 1 && !heldStill.baseline() && !heldStill.waveCourse())) {
            count = year.quantile(chance);
        } else {
            double below = year.chanceBelow(Math.ceil(bar));
            // The factor multiplies the rate of starts, which is −log of the chance of staying low.
            double low = factor == 0 ? 1 : below == 0 ? 0 : Approximate.exp(factor * Approximate.log(below));
            count = chance < low
                    ? lowCount(year, bar, below, chance / low)
                    : Math.max(Math.ceil(bar), year.quantile(highChance(below, (chance - low) / (1 - low))));
        }
        if (count >= bar) {
            path.wave.start(level, bar, count, rule);
        }
        return count;
    }

    private double inWave(Path path, NextYear year, int ahead, double chance, double hazardFactor) {
        WaveState wave = path.wave;
        double ending = endChance(path, year, ahead, hazardFactor);
        if (chance >= ending) {
            return goOn(path, year, ahead, (chance - ending) / (1 - ending));
        }
        path.quietYears = wave.isConfirmed() && !wave.isInGap() ? rule.gapTolerance() : 0;
        path.inObservedWave = false;
        wave.end();
        return lowCount(year, wave.threshold(), wave.fallChance(), chance / ending);
    }

    private double endChance(Path path, NextYear year, int ahead, double hazardFactor) {
        double below = year.chanceBelow(Math.ceil(path.wave.threshold()));
        path.wave.expectFall(below);
        WaveHazard hazard = path.inObservedWave ? observedHazard : newHazard;
        if (hazard != null && path.wave.isConfirmed() && !path.wave.isInGap()) {
            return 1 - Approximate.exp(-hazard.of(path.wave, ahead) * hazardFactor);
        }
        return heldStill.detection() && path.inObservedWave && !path.wave.isConfirmed() ? Math.rint(below) : below;
    }

    private double goOn(Path path, NextYear year, int ahead, double rank) {
        WaveState wave = path.wave;
        double level = year.levelQuantile(highChance(wave.fallChance(), rank));
        if (shapeWeight > 0) {
            double growth = path.inObservedWave ? observedCourse.growth(ahead) : newCourse.growth(wave.age() - 1);
            level += shapeWeight * wave.shapeGap(growth, year);
        }
        double count = Math.max(Math.ceil(wave.threshold()), year.countAt(level));
        wave.goOn(count, rule);
        return count;
    }

    private double lowCount(NextYear year, double bar, double below, double rank) {
        return Math.min(Math.ceil(bar) - 1, year.quantile(below * (heldStill.baseline() ? 0.5 : rank)));
    }

    private double highChance(double below, double rank) {
        return below + (1 - below) * (heldStill.waveCourse() ? 0.5 : rank);
    }
}
