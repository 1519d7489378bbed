package org.surgecast.internal.command;

import org.surgecast.corridor.Displacement;
import picocli.CommandLine.Option;

/** The assumptions of the displacement overlay. */
public final class DisplacementOptions extends OptionGroup {
    @Option(
            names = "--heat-slope",
            paramLabel = "X",
            description = "How fast heat displaces, for each degree Celsius above 33. Default: ${DEFAULT-VALUE}.")
    private double heatSlope = Displacement.defaults().heatSlope();

    @Option(
            names = "--drought-ramp",
            paramLabel = "MM",
            description = "The rain lost, beyond 150 mm, at which drought displaces most. Default: ${DEFAULT-VALUE}.")
    private double droughtRamp = Displacement.defaults().droughtRamp();

    @Option(
            names = "--cross-border-share",
            paramLabel = "SHARE",
            description = "The share of the displaced who leave their country. Default: ${DEFAULT-VALUE}.")
    private double crossBorderShare = Displacement.defaults().crossBorderShare();

    @Option(
            names = "--avoidance",
            paramLabel = "X",
            description = "How much the displaced shun exposed destinations; 0 is none. Default: ${DEFAULT-VALUE}.")
    private double avoidance = Displacement.defaults().avoidance();

    Displacement displacement() {
        return Displacement.defaults()
                .withHeatSlope(heatSlope)
                .withDroughtRamp(droughtRamp)
                .withCrossBorderShare(crossBorderShare)
                .withAvoidance(avoidance);
    }
}
