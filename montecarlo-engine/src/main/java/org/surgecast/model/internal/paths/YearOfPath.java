package org.surgecast.model.internal.paths;

import java.util.Arrays;
import org.surgecast.detection.WaveRule;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.Vectorised;
import org.surgecast.model.internal.baseline.NextYear;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.model.internal.baseline.YearLaw;
import org.surgecast.model.internal.waves.WaveCourse;
import org.surgecast.model.internal.waves.WaveState;

/**
 * Steps 1 to 4 of the method together: moves the paths of one series on by a year.
 *
 * <p>The moving baseline gives the distribution of the next count, which the threshold cuts into a low and a high
 * part. The chance of the low part is then replaced: in a confirmed wave by the survival model's chance of ending, and
 * outside a wave by what the scenario makes of it. One uniform number picks both the part and the count within it, so a
 * good year for an origin lengthens its waves as well as raising them. For one thread.
 */
final class YearOfPath {
    private final PathColumns paths;
    private final WaveRule rule;
    private final EndChances endChances;
    private final WaveCourse observedCourse;
    private final WaveCourse newCourse;
    private final double shapeWeight;
    private final double baseline;
    private final double threshold;
    private final HeldStill heldStill;

    /** The places of the paths that a step is for. */
    private final int[] picked;

    /** After {@link #observeCounts}, this many picked paths have a count that may be a wave's. */
    private int eventful;

    YearOfPath(
            PathColumns paths,
            StartingPoint start,
            WaveRule rule,
            EndChances endChances,
            double shapeWeight,
            HeldStill heldStill) {
        this.paths = paths;
        this.rule = rule;
        this.endChances = endChances;
        this.observedCourse = start.observedCourse();
        this.newCourse = start.newCourse();
        this.shapeWeight = shapeWeight;
        this.baseline = start.baseline();
        this.threshold = rule.levelFor(baseline);
        this.heldStill = heldStill;
        this.picked = new int[paths.draws.length];
    }

    PathColumns paths() {
        return paths;
    }

    /** Adds copies of one path, whose draws the caller sets. */
    void add(SeriesState state, Path path, int copies) {
        paths.add(state, path, quietBelow(path), copies);
    }

    /** Draws each path's count at its chance, and moves it. The factors on the hazard are by draw. */
    void advance(YearLaw law, int ahead, double startFactor, double[] hazardFactors) {
        paths.begin(law);
        int steered = 0;
        int always = isPlain(startFactor) ? 0 : 1;
        for (int place = 0; place < paths.size(); place++) {
            picked[steered] = place;
            steered += always | Vectorised.isAtLeast(0, paths.quietBelow[place]);
        }
        int inWave = 0;
        for (int i = 0; i < steered; i++) {
            if (paths.paths[picked[i]].wave.age() > 0) {
                picked[inWave++] = picked[i];
            } else {
                steerOutsideWave(picked[i], startFactor);
            }
        }
        steerWaves(inWave, endChances.of(paths, picked, inWave, ahead, hazardFactors), ahead);
        paths.drawCounts();
        observeCounts();
    }

    /** Moves paths on given that their waves last, and returns by place the chance that each would have ended. */
    double[] advanceGivenLasting(YearLaw law, int ahead, double[] hazardFactors) {
        paths.begin(law);
        Arrays.setAll(picked, place -> place);
        double[] ending = endChances.of(paths, picked, paths.size(), ahead, hazardFactors);
        for (int place = 0; place < paths.size(); place++) {
            goOn(place, ahead, paths.chances[place]);
        }
        paths.drawCounts();
        observeCounts();
        return ending;
    }

    /** Moves each path by its count, to which the wave rule is applied as to an observed one. */
    void observeCounts() {
        eventful = 0;
        for (int place = 0; place < paths.size(); place++) {
            picked[eventful] = place;
            eventful += Vectorised.isAtLeast(paths.counts[place], paths.quietBelow[place]);
        }
        for (int i = 0; i < eventful; i++) {
            Path path = paths.paths[picked[i]];
            observe(path, paths.counts[picked[i]]);
            paths.quietBelow[picked[i]] = quietBelow(path);
        }
        paths.series.observe(paths.counts);
    }

    /** Writes by draw what waves added to the latest counts. Paths with no wave may be passed over. */
    void writeExcess(double[] fromWaves) {
        for (int i = 0; i < eventful; i++) {
            int place = picked[i];
            fromWaves[paths.draws[place]] = paths.paths[place].wave.excessOf(paths.counts[place]);
        }
    }

    void observe(Path path, double count) {
        WaveState wave = path.wave;
        if (wave.age() == 0) {
            double level = path.hasTrailingBaseline() ? path.trailingBaseline() : baseline;
            double bar = path.hasTrailingBaseline() ? rule.levelFor(level) : threshold;
            if (count >= bar) {
                wave.start(level, bar, count, rule);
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
        return path.wave.age() == 0 && isPlain(startFactor) ? year.chanceBelow(1) : 0;
    }

    private double quietBelow(Path path) {
        if (path.wave.age() > 0 || path.quietYears > 0 || path.hasTrailingBaseline()) {
            return 0;
        }
        return Double.isNaN(threshold) ? Double.POSITIVE_INFINITY : threshold;
    }

    /** Whether neither a scenario nor a source held still changes the year outside a wave. */
    private boolean isPlain(double startFactor) {
        return startFactor == 1 && !heldStill.newWaves() && !heldStill.baseline() && !heldStill.waveCourse();
    }

    private void steerOutsideWave(int place, double startFactor) {
        Path path = paths.paths[place];
        double bar = path.hasTrailingBaseline() ? rule.levelFor(path.trailingBaseline()) : threshold;
        double factor = heldStill.newWaves() || path.quietYears > 0 ? 0 : startFactor;
        path.quietYears -= path.quietYears > 0 ? 1 : 0;
        if (Double.isNaN(bar) || isPlain(factor)) {
            return;
        }
        double chance = paths.chances[place];
        double below = paths.next.of(place).chanceBelow(Math.ceil(bar));
        // The factor multiplies the rate of starts, which is −log of the chance of staying low.
        double low = factor == 0 ? 1 : below == 0 ? 0 : Approximate.exp(factor * Approximate.log(below));
        if (chance < low) {
            keepLow(place, bar, below, chance / low);
        } else {
            keepHigh(place, bar, below, (chance - low) / (1 - low));
        }
    }

    private void steerWaves(int inWave, double[] endings, int ahead) {
        for (int i = 0; i < inWave; i++) {
            int place = picked[i];
            double chance = paths.chances[place];
            double ending = endings[place];
            if (chance >= ending) {
                goOn(place, ahead, (chance - ending) / (1 - ending));
            } else {
                Path path = paths.paths[place];
                path.quietYears = path.wave.isAtRisk() ? rule.gapTolerance() : 0;
                keepLow(place, path.wave.threshold(), path.wave.fallChance(), chance / ending);
            }
        }
    }

    private void goOn(int place, int ahead, double rank) {
        Path path = paths.paths[place];
        WaveState wave = path.wave;
        keepHigh(place, wave.threshold(), wave.fallChance(), rank);
        if (shapeWeight > 0) {
            double growth = path.inObservedWave ? observedCourse.growth(ahead) : newCourse.growth(wave.age() - 1);
            paths.shifts[place] = shapeWeight * wave.shapeGap(growth, paths.next.of(place));
        }
    }

    private void keepLow(int place, double bar, double below, double rank) {
        paths.chances[place] = below * (heldStill.baseline() ? 0.5 : rank);
        paths.caps[place] = Math.ceil(bar) - 1;
    }

    private void keepHigh(int place, double bar, double below, double rank) {
        paths.chances[place] = below + (1 - below) * (heldStill.waveCourse() ? 0.5 : rank);
        paths.floors[place] = Math.ceil(bar);
    }
}
