package org.surgecast.model.internal.paths;

import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.model.internal.baseline.YearLaw;

/** What all paths of one series share in one year ahead. */
final class YearAhead {
    /** More than the error of {@link Approximate#normalCdf}. Waking a path needlessly changes nothing. */
    private static final double MARGIN = 1e-4;

    /** Counted from 0 for the year after the last known. */
    final int step;

    final YearLaw law;
    final Shocks.OfYear shocks;
    final double startFactor;

    /** Where a path stands that has had no arrival in any year ahead so far. */
    final SeriesState emptySeries;

    final Path emptyPath;

    /** A shock below this leaves such a path empty again. */
    final double wakingShock;

    /** Without a year before, it is the first. */
    YearAhead(
            StartingPoint start,
            @Nullable YearAhead before,
            Shocks.OfYear shocks,
            double startFactor,
            YearOfPath rules) {
        this.step = before == null ? 0 : before.step + 1;
        this.law = start.years().apply(step);
        this.shocks = shocks;
        this.startFactor = startFactor;
        emptySeries = (before == null ? start.series() : before.emptySeries).duplicate();
        emptyPath = (before == null ? start.path() : before.emptyPath).duplicate();
        if (before != null) {
            emptySeries.observe(0);
            emptyPath.observe(0);
        }
        double staysEmpty = rules.chanceOfPlainZero(emptyPath, law.from(emptySeries), startFactor) - MARGIN;
        wakingShock = Math.sqrt(2) * Erf.erfInv(2 * Math.max(0, staysEmpty) - 1);
    }
}
