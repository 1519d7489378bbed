package org.surgecast.cli;

import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.Calibration;
import org.surgecast.corridor.CorridorFitter;
import picocli.CommandLine.Option;

/** What a corridor model is fitted with, and keeps when it is saved. */
final class CorridorFitOptions {
    enum Preset {
        DEFAULT,
        PUBLISHED
    }

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "default, or published: the study's settings, which are slower.")
    private Preset preset = Preset.DEFAULT;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same bytes. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--corridor-factor",
            paramLabel = "X",
            description = "How far a corridor may move from its recent flows in a period. Default: ${DEFAULT-VALUE}.")
    private double corridorFactor = Calibration.defaults().corridorFactor();

    @Option(
            names = "--trajectory-weight",
            paramLabel = "W",
            description = "Of a country's own trend in its totals, from 0 to 1. Default: ${DEFAULT-VALUE}.")
    private double trajectoryWeight = Calibration.defaults().trajectoryWeight();

    @Option(
            names = "--outflow-cap",
            paramLabel = "SHARE",
            description = "Of the population, in a period. Default: ${DEFAULT-VALUE}.")
    private double outflowCap = Calibration.defaults().outflowCap();

    @Option(
            names = "--inflow-cap",
            paramLabel = "SHARE",
            description = "Of the population, in a period. Default: ${DEFAULT-VALUE}.")
    private double inflowCap = Calibration.defaults().inflowCap();

    CorridorFitter fitter() {
        CorridorFitter fitter = CorridorFitter.defaults()
                .withCalibration(Calibration.defaults()
                        .withCorridorFactor(corridorFactor)
                        .withTrajectoryWeight(trajectoryWeight)
                        .withCaps(outflowCap, inflowCap));
        fitter = preset == Preset.PUBLISHED ? fitter.withPublishedSettings() : fitter;
        return seed == null ? fitter : fitter.withSeed(seed);
    }
}
