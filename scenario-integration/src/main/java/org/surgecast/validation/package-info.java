/** Scores forecasts against what came. Start at {@link org.surgecast.validation.Backtest}. */
package org.surgecast.validation;
