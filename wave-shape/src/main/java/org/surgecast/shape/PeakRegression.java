package org.surgecast.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Fits the mean of a {@link PeakPrior} by ridge regression, one effect at a time.
 *
 * <p>With P integrated out, a wave's expected log-likelihood is quadratic in its prior mean and its shift, so each
 * step is exact. A region's effects are departures from the pooled ones, and shrink to 0.
 */
final class PeakRegression {
    /** Each effect has a normal prior about its default with this precision: a standard deviation near 0.3. */
    private static final double PENALTY = 10;

    private static final int SWEEPS = 2;

    private final List<Row> rows;
    private final List<Effect> effects = new ArrayList<>();
    private final Map<String, Level> regions = new TreeMap<>();
    private final Level pooled = new Level(PeakPrior.defaults().pooled().logRatio());
    private final Effect baselineSlope = effect(PeakPrior.defaults().baselineSlope(), false);
    private final Effect durationSlope = effect(PeakPrior.defaults().durationSlope(), false);

    PeakRegression(List<LogExcess> waves) {
        rows = waves.stream().map(Row::new).toList();
        for (Row row : rows) {
            Trajectory wave = row.years.wave;
            pooled.include(row);
            baselineSlope.include(row, row.years.logBaseline);
            durationSlope.include(row, PeakPrior.durationTerm(wave.age()));
            wave.region()
                    .ifPresent(name -> regions.computeIfAbsent(name, unused -> new Level(0))
                            .include(row));
        }
    }

    List<Row> rows() {
        return rows;
    }

    /** A better prior, once every row is set for the present one. */
    PeakPrior improve(double logSd) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            effects.forEach(Effect::improve);
        }
        PeakLevel pool = pooled.addedTo(PeakLevel.of(0, new double[PeakLevel.INTENSITY_CLASSES]));
        Map<String, PeakLevel> levels = new TreeMap<>();
        regions.forEach((name, level) -> levels.put(name, level.addedTo(pool)));
        return PeakPrior.of(pool, levels, baselineSlope.value, durationSlope.value, logSd);
    }

    private Effect effect(double centre, boolean isShift) {
        Effect effect = new Effect(centre, isShift);
        effects.add(effect);
        return effect;
    }

    /** One wave's gradient and curvature in its prior mean and its shift. */
    static final class Row {
        final LogExcess years;
        private double meanGradient;
        private double shiftGradient;
        private double meanCurvature;
        private double shiftCurvature;
        private double crossCurvature;

        Row(LogExcess years) {
            this.years = years;
        }

        void set(WaveScore score) {
            meanGradient = score.meanGradient;
            shiftGradient = score.shiftGradient;
            meanCurvature = score.meanCurvature;
            shiftCurvature = score.shiftCurvature;
            crossCurvature = score.crossCurvature;
        }
    }

    private record Member(Row row, double covariate) {}

    private static final class Effect {
        private final List<Member> members = new ArrayList<>();
        private final double centre;
        private final boolean isShift;
        private double value;

        Effect(double centre, boolean isShift) {
            this.centre = centre;
            this.isShift = isShift;
            value = centre;
        }

        void include(Row row, double covariate) {
            members.add(new Member(row, covariate));
        }

        void improve() {
            double gradient = PENALTY * (centre - value);
            double curvature = PENALTY;
            for (Member member : members) {
                Row row = member.row;
                gradient += member.covariate * (isShift ? row.shiftGradient : row.meanGradient);
                curvature += member.covariate * member.covariate * (isShift ? row.shiftCurvature : row.meanCurvature);
            }
            double step = gradient / curvature;
            value += step;
            for (Member member : members) {
                Row row = member.row;
                row.meanGradient -= step * member.covariate * (isShift ? row.crossCurvature : row.meanCurvature);
                row.shiftGradient -= step * member.covariate * (isShift ? row.shiftCurvature : row.crossCurvature);
            }
        }
    }

    private final class Level {
        private final Effect logRatio;
        private final Effect[] shifts = new Effect[PeakLevel.INTENSITY_CLASSES];

        Level(double centre) {
            logRatio = effect(centre, false);
            Arrays.setAll(shifts, unused -> effect(0, true));
        }

        void include(Row row) {
            logRatio.include(row, 1);
            int intensityClass = PeakLevel.intensityClass(row.years.wave);
            if (intensityClass != PeakLevel.NO_CLASS) {
                shifts[intensityClass].include(row, 1);
            }
        }

        PeakLevel addedTo(PeakLevel base) {
            double[] sums = base.intensityShifts();
            Arrays.setAll(sums, i -> sums[i] + shifts[i].value);
            return PeakLevel.of(base.logRatio() + logRatio.value, sums);
        }
    }
}
