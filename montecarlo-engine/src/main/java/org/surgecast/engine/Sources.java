package org.surgecast.engine;

import org.jspecify.annotations.Nullable;
import org.surgecast.model.internal.simulation.SeriesSimulator;

/**
 * Where a forecast's draws come from.
 *
 * @param months null unless it has months
 */
record Sources(SeriesSimulator years, @Nullable MonthRun months, Newcomers newcomers) {}
