package org.surgecast.survival;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;

/**
 * A normal term u in the log hazard that the subjects of a group share, with prior N(0, σ²).
 *
 * <p>Groups that have been observed may have an effect of their own; any other group takes the prior. Immutable.
 */
public final class Frailty {
    /**
     * What is known of one group's u: N(mean, sd²), on the log hazard scale.
     *
     * @param mean a finite number; above 0 for a group whose spells end sooner
     * @param sd 0 or more
     */
    public record Effect(double mean, double sd) {
        /** Checks both numbers. */
        public Effect {
            Checks.finite("a group's mean effect", mean);
            Checks.notNegative("the standard deviation of a group's effect", sd);
        }
    }

    private final Effect prior;
    private final @Nullable String grouping;
    private final Map<String, Effect> effects;

    private Frailty(Effect prior, @Nullable String grouping, Map<String, Effect> effects) {
        this.prior = prior;
        this.grouping = grouping;
        this.effects = effects;
    }

    /** σ = 0. */
    public static Frailty none() {
        return of(0);
    }

    /**
     * Every subject takes the prior, whose standard deviation σ is 0 or more.
     *
     * @throws org.surgecast.InvalidInputException if {@code sd} is negative or not finite
     */
    public static Frailty of(double sd) {
        return new Frailty(new Effect(0, Checks.notNegative("the frailty's standard deviation", sd)), null, Map.of());
    }

    /** A copy with effects by group. Each subject's covariates must then name its group, as a level of the grouping. */
    public Frailty withGroups(String grouping, Map<String, Effect> effects) {
        Checks.notBlank("the frailty's grouping", grouping);
        return new Frailty(prior, grouping, Collections.unmodifiableMap(new TreeMap<>(effects)));
    }

    /** The prior's standard deviation σ. */
    public double sd() {
        return prior.sd();
    }

    /** The covariate whose level names a subject's group, if groups have effects. */
    public Optional<String> grouping() {
        return Optional.ofNullable(grouping);
    }

    /** The effects of the observed groups, in alphabetical order. */
    public Map<String, Effect> effects() {
        return effects;
    }

    /** The effect of this subject's group, or else the prior. */
    public Effect effect(Covariates x) {
        return grouping == null ? prior : effects.getOrDefault(x.level(grouping), prior);
    }

    @Override
    public String toString() {
        return "Frailty[sd=" + sd() + (grouping == null ? "" : ", " + grouping + "=" + effects) + "]";
    }
}
