package org.surgecast.cli;

import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.Displacement;
import picocli.CommandLine.Option;

/** The assumptions of the displacement overlay. */
final class DisplacementOptions {
    @Option(
            names = "--heat-slope",
            paramLabel = "X",
            description = "Of the heat sigmoid, for each degree Celsius. Default: 0.5.")
    private @Nullable Double heatSlope;

    @Option(
            names = "--drought-ramp",
            paramLabel = "MM",
            description = "From the onset of drought displacement to its most. Default: 300.")
    private @Nullable Double droughtRamp;

    @Option(
            names = "--cross-border-share",
            paramLabel = "SHARE",
            description = "Of the displaced, who leave their country. Default: 0.2.")
    private @Nullable Double crossBorderShare;

    @Option(
            names = "--avoidance",
            paramLabel = "X",
            description = "Of destinations that are exposed too; 0 is none. Default: 1.")
    private @Nullable Double avoidance;

    Displacement displacement() {
        Displacement rules = Displacement.defaults();
        rules = heatSlope == null ? rules : rules.withHeatSlope(heatSlope);
        rules = droughtRamp == null ? rules : rules.withDroughtRamp(droughtRamp);
        rules = crossBorderShare == null ? rules : rules.withCrossBorderShare(crossBorderShare);
        return avoidance == null ? rules : rules.withAvoidance(avoidance);
    }
}
