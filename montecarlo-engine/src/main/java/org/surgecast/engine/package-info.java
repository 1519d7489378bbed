/** Simulates paths from a model and summarises them. Start at {@link org.surgecast.engine.ForecastEngine}. */
package org.surgecast.engine;
