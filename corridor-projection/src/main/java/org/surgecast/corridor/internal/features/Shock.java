package org.surgecast.corridor.internal.features;

import java.util.Locale;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.CountryTable;
import org.surgecast.corridor.internal.data.Period;

/** An event in a country and period: 1 or 0 as observed, NaN where unknown, and a chance in the future. */
public enum Shock {
    /** At least 1,000 battle deaths, after fewer. */
    WAR_ONSET(Columns.BATTLE_DEATHS, Double.NaN),
    MAJOR_CONFLICT(Columns.BATTLE_DEATHS, 0.9),
    CATASTROPHIC_DROUGHT(Columns.DROUGHTS, 0.95),
    CATASTROPHIC_FLOOD(Columns.FLOODS, 0.95),
    CATASTROPHIC_STORM(Columns.STORMS, 0.95),
    /** GDP a head falls by over 5%. */
    GDP_CRISIS(Columns.GDP, Double.NaN),
    /** Either score of governance falls by over 0.5. */
    GOVERNANCE_BREAKDOWN(Columns.EFFECTIVENESS, Double.NaN);

    private static final double WAR_DEATHS = 1000;
    private static final double CRISIS_GROWTH = -0.05;
    private static final double BREAKDOWN = -0.5;

    final String source;
    /** The percentile of the source that marks the shock, or NaN where a change does. */
    final double percentile;

    Shock(String source, double percentile) {
        this.source = source;
        this.percentile = percentile;
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isIn(CountryTable table) {
        return table.columns().contains(source)
                || (this == GOVERNANCE_BREAKDOWN && table.columns().contains(Columns.RULE_OF_LAW));
    }

    public double observed(CountryTable table, int period, int country, double threshold) {
        double now = table.at(source, period, country);
        double before = table.at(source, period - Period.YEARS, country);
        return switch (this) {
            case WAR_ONSET -> now < WAR_DEATHS ? 0 : flag(now + before, before < WAR_DEATHS);
            case GDP_CRISIS -> flag(now + before, now / before - 1 < CRISIS_GROWTH);
            case GOVERNANCE_BREAKDOWN -> {
                double law = table.at(Columns.RULE_OF_LAW, period, country)
                        - table.at(Columns.RULE_OF_LAW, period - Period.YEARS, country);
                yield flag(Double.isNaN(law) ? now + before : 0, now - before < BREAKDOWN || law < BREAKDOWN);
            }
            // Where most countries have none, the percentile is 0, and none is no shock.
            default -> flag(now + threshold, now >= threshold && now > 0);
        };
    }

    private static double flag(double inputs, boolean happened) {
        return Double.isNaN(inputs) ? Double.NaN : happened ? 1 : 0;
    }
}
