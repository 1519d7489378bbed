package org.surgecast.model.internal.waves;

/** The sources of chance that a simulation holds still, to show what each adds. */
public record Frozen(
        boolean detection,
        boolean coefficients,
        boolean frailty,
        boolean waveCourse,
        boolean baseline,
        boolean newWaves,
        boolean sharedShocks) {}
