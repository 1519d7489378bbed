package org.surgecast.model.internal.waves;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.surgecast.model.internal.waves.Formula.Quantity;

/**
 * One of the hazard's built-in covariates. To add one, add an entry to {@link #ALL}: the fit, the paths, saved models
 * and the report all follow from it. Saved models know it by its name, so a name keeps its meaning for ever.
 */
public final class HazardCovariate {
    /** A hazard that the library fits. */
    public enum Use {
        YEAR_BY_YEAR,
        WHOLE_DURATION
    }

    /** What a wave has from its start: a number, or a level as text. */
    interface Trait {
        Object of(WaveStart start);
    }

    public static final String FALL_RISK = "fall_risk";
    public static final String PEAK_PER_1000 = "peak_per_1000";
    public static final String FINAL_PEAK_PER_1000 = "final_peak_per_1000";
    public static final String REGION = "region";
    public static final String DESTINATION = "destination";
    public static final String ORIGIN = "origin";

    /** The region of an origin that the table lacks. */
    public static final String OTHER_REGION = "Other";

    private static final double DOUBLING = StrictMath.log(2);
    private static final Quantity COUNT = WaveState::count;

    /**
     * The most telling first, which is the order in which a fit lets them in. Year by year the peak enters only in
     * logs: a term linear in it would decide the fate of any wave far larger than those that it was fitted on.
     */
    public static final List<HazardCovariate> ALL = List.of(
            moving(FALL_RISK, Formula.plain(WaveState::fallRisk), Use.YEAR_BY_YEAR)
                    .definedAs("ln(-ln(1 - chance of a count below the threshold))")
                    .reportedFor(DOUBLING, "Twice the risk of a fall, judged by its history"),
            moving("headroom", Formula.levelGap(COUNT, WaveState::threshold), Use.YEAR_BY_YEAR)
                    .definedAs("ln((1 + count) / (1 + threshold))")
                    .reportedFor(DOUBLING, "Twice as high, relative to the wave threshold"),
            moving("log_count", Formula.level(COUNT), Use.YEAR_BY_YEAR)
                    .definedAs("ln(1 + count)")
                    .reportedFor(DOUBLING, "Twice as many arrivals last year"),
            moving("log_intensity", Formula.log(wave -> wave.peak() / wave.baseline()), Use.values())
                    .definedAs("ln(peak so far / baseline)")
                    .reportedFor(DOUBLING, "Twice the peak, relative to the usual level"),
            moving(PEAK_PER_1000, Formula.plain(wave -> wave.peak() / 1000), Use.WHOLE_DURATION)
                    .definedAs("peak so far / 1000")
                    .reportedFor(1, "1,000 more arrivals at the peak"),
            moving("log_final_intensity", Formula.log(wave -> wave.finalPeak() / wave.baseline()))
                    .definedAs("ln(expected final peak / baseline)")
                    .reportedFor(DOUBLING, "Twice the final peak, relative to the usual level"),
            moving(FINAL_PEAK_PER_1000, Formula.plain(wave -> wave.finalPeak() / 1000))
                    .definedAs("expected final peak / 1000")
                    .reportedFor(1, "1,000 more arrivals at the final peak"),
            fixed("early_wave", start -> start.year() <= start.lastEarlyYear() ? 1 : 0, Use.values())
                    .definedAs("1 if the wave began by last_early_year")
                    .reportedFor(1, "Began by {last_early_year}, not later"),
            fixed("started_by_2010", start -> start.year() <= 2010 ? 1 : 0)
                    .definedAs("1 if the wave began by 2010")
                    .reportedFor(1, "Began by 2010, not later"),
            fixed(REGION, WaveStart::region, Use.values()).reportedFor(1, "Region of origin"),
            fixed(DESTINATION, start -> start.key().destination()),
            fixed(ORIGIN, start -> start.key().origin()));

    final @Nullable Formula formula;
    final @Nullable Trait trait;

    private final String name;
    private final Set<Use> uses;
    private String definition = "";
    private String change;
    private double changeSize = 1;

    private HazardCovariate(String name, @Nullable Formula formula, @Nullable Trait trait, Use... uses) {
        this.name = name;
        this.formula = formula;
        this.trait = trait;
        this.uses = Set.of(uses);
        this.change = name;
    }

    public static Optional<HazardCovariate> named(String name) {
        return ALL.stream().filter(covariate -> covariate.name.equals(name)).findFirst();
    }

    /** The names of those that a hazard is fitted on. */
    public static List<String> namesIn(Use use) {
        return ALL.stream()
                .filter(covariate -> covariate.uses.contains(use))
                .map(HazardCovariate::name)
                .toList();
    }

    public String name() {
        return name;
    }

    /** A number's formula, for people who read a saved model; empty for a level. */
    public String definition() {
        return definition;
    }

    /** The change for which its hazard ratio is reported, in a planner's words. */
    public String change(int lastEarlyYear) {
        return change.replace("{last_early_year}", Integer.toString(lastEarlyYear));
    }

    /** That change in its own units. */
    public double changeSize() {
        return changeSize;
    }

    private static HazardCovariate moving(String name, Formula formula, Use... uses) {
        return new HazardCovariate(name, formula, null, uses);
    }

    private static HazardCovariate fixed(String name, Trait trait, Use... uses) {
        return new HazardCovariate(name, null, trait, uses);
    }

    private HazardCovariate definedAs(String text) {
        definition = text;
        return this;
    }

    private HazardCovariate reportedFor(double size, String words) {
        changeSize = size;
        change = words;
        return this;
    }
}
