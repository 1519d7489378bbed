package org.surgecast.model.internal.paths;

/** The sources of chance that a simulation holds still, to show what each adds. */
public record HeldStill(
        boolean detection,
        boolean coefficients,
        boolean frailty,
        boolean waveCourse,
        boolean baseline,
        boolean newWaves,
        boolean sharedShocks) {
    public static final HeldStill NOTHING = new HeldStill(false, false, false, false, false, false, false);
}
