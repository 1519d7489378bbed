package org.surgecast.survival.regression;

import java.util.Arrays;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.math.NewtonAscent;
import org.surgecast.survival.regression.GroupedLikelihood.Curvature;

/** Maximises a grouped-time likelihood for one σ after another, each from the last maximum. Not thread-safe. */
final class GroupedSolver {
    final GroupedDesign design;
    private final double[] penalties;
    private PenalisedGroupedLikelihood point;
    private double sd;

    private GroupedSolver(GroupedDesign design, double[] penalties, double[] start) {
        this.design = design;
        this.penalties = Arrays.copyOf(penalties, design.parameters());
        point = at(Arrays.copyOf(start, design.parameters()));
    }

    /**
     * Solves without frailty. That also settles which terms have an estimate with it, since the prior keeps the groups'
     * effects finite.
     */
    static GroupedSolver solved(GroupedDesign design, double[] termPenalties) {
        GroupedSolver solver = new GroupedSolver(design, termPenalties, design.start());
        design.matrix.checkStart(solver.point.objective(), solver.point.information());
        solver.climb();
        return solver;
    }

    /** A solver with an effect for each cluster, which starts from this one's maximum and awaits {@link #solveAt}. */
    GroupedSolver withGroups(Labels clusters) {
        return new GroupedSolver(new GroupedDesign(design, clusters), penalties, point.parameters());
    }

    /** Moves to the maximum for a σ above 0, and returns its log marginal likelihood less the ridge penalty. */
    double solveAt(double frailtySd) {
        sd = frailtySd;
        Arrays.fill(penalties, design.groups.start, penalties.length, 1 / (sd * sd));
        point = new PenalisedGroupedLikelihood(point.sums(), penalties);
        design.matrix.checkStart(point.objective(), point.information());
        climb();
        return point.objective() - logVolume();
    }

    double penalty(int parameter) {
        return penalties[parameter];
    }

    double[] parameters() {
        return point.parameters();
    }

    /** With the groups' effects integrated out by Laplace's method, and without the ridge penalty. */
    double logLikelihood() {
        double ridge = 0;
        for (int term = 0; term < design.matrix.width; term++) {
            ridge += penalties[term] * parameters()[term] * parameters()[term] / 2;
        }
        return point.objective() + ridge - logVolume();
    }

    /** The maximum with its expected information, whose inverse is the covariance. */
    PenalisedGroupedLikelihood expected() {
        PenalisedGroupedLikelihood expected = new PenalisedGroupedLikelihood(
                new GroupedLikelihood(design, parameters(), Curvature.EXPECTED), penalties);
        if (expected.information().redundantTerm().isPresent()) {
            throw design.matrix.separated(parameters());
        }
        return expected;
    }

    /** ½ Σ log(1 + σ² × a group's information): how much narrower the effects' posterior is than their prior. */
    private double logVolume() {
        double sum = 0;
        for (int i = design.groups.start; i < penalties.length; i++) {
            sum += StrictMath.log1p(sd * sd * point.sums().diagonal[i]) / 2;
        }
        return sum;
    }

    private void climb() {
        point = NewtonAscent.FULL.maximise(
                point, this::at, design.matrix.meanWeight, last -> design.matrix.separated(last.step()));
    }

    private PenalisedGroupedLikelihood at(double[] parameters) {
        return new PenalisedGroupedLikelihood(new GroupedLikelihood(design, parameters, Curvature.OBSERVED), penalties);
    }
}
