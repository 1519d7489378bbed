/** Finds the waves of a panel. Start at {@link org.surgecast.detection.WaveRule}. */
package org.surgecast.detection;
