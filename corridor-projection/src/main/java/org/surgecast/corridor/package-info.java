/**
 * Flows between countries, by five-year period. A {@link org.surgecast.corridor.CorridorFitter} validates on
 * {@link org.surgecast.corridor.CorridorData}, or fits a {@link org.surgecast.corridor.CorridorModel} to it. A
 * {@link org.surgecast.corridor.CorridorProjector} rolls that model forward into a
 * {@link org.surgecast.corridor.Projection} for each pathway and scenario.
 */
package org.surgecast.corridor;
