package org.surgecast.corridor;

import java.util.OptionalInt;
import org.surgecast.corridor.internal.future.Pathway;

/** The settings of a {@link CorridorProjector}. */
record Assumptions(Displacement displacement, Elasticities elasticities, OptionalInt lastYear, boolean corrected) {
    static final Assumptions DEFAULTS =
            new Assumptions(Displacement.defaults(), Elasticities.defaults(), OptionalInt.empty(), true);

    int lastYearOf(Pathway pathway) {
        return lastYear.orElse(pathway.lastPeriod());
    }
}
