package org.surgecast.internal.command;

import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.Calibration;
import org.surgecast.corridor.CorridorFitter;
import org.surgecast.corridor.CorridorFitter.Preset;
import org.surgecast.corridor.CorridorModel;
import picocli.CommandLine.Option;

/** What a corridor model is fitted with, and keeps when it is saved. */
public final class CorridorFitOptions extends OptionGroup {
    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "anchored (the default), or published: Rogalski's (2026), which is slower.")
    private Preset preset = Preset.ANCHORED;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same bytes. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--corridor-factor",
            paramLabel = "X",
            description = "A corridor stays within this factor of its recent flows. Default: ${DEFAULT-VALUE}.")
    private double corridorFactor = Calibration.defaults().corridorFactor();

    @Option(
            names = "--trajectory-weight",
            paramLabel = "W",
            description = "The weight of a country's recent rate in its totals, 0 to 1. Default: ${DEFAULT-VALUE}.")
    private double trajectoryWeight = Calibration.defaults().trajectoryWeight();

    @Option(
            names = "--outflow-cap",
            paramLabel = "SHARE",
            description = "The most of a population that may leave in a period. Default: ${DEFAULT-VALUE}.")
    private double outflowCap = Calibration.defaults().outflowCap();

    @Option(
            names = "--inflow-cap",
            paramLabel = "SHARE",
            description = "The most that may arrive in a period, per inhabitant. Default: ${DEFAULT-VALUE}.")
    private double inflowCap = Calibration.defaults().inflowCap();

    public CorridorFitter fitter() {
        CorridorFitter fitter = CorridorModel.fitter()
                .withPreset(preset)
                .withCalibration(Calibration.defaults()
                        .withCorridorFactor(corridorFactor)
                        .withTrajectoryWeight(trajectoryWeight)
                        .withOutflowCap(outflowCap)
                        .withInflowCap(inflowCap));
        return seed == null ? fitter : fitter.withSeed(seed);
    }
}
