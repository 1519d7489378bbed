package org.surgecast.engine;

import org.surgecast.panel.ArrivalsSeries;
import org.jspecify.annotations.Nullable;
import org.surgecast.panel.SeriesKey;


/**
 * One flow of a forecast: a series of the panel, or else the origins that are new to a destination.
 *
 * @param series null for the latter
 */
record Member(SeriesKey key, @Nullable ArrivalsSeries series) {
static final String NEW_ORIGINS = "(new origins)";

static Member of(ArrivalsSeries series) { return new Member(series.key(), series); }

static Member newcomersTo(String destination) { return new Member(new SeriesKey(destination, NEW_ORIGINS), null); }
}
