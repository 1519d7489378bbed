/** Learns from a panel how waves and series behave. Start at {@link org.surgecast.model.WaveModel}. */
package org.surgecast.model;
