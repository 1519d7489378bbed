/** Assumptions about the years ahead. Start at {@link org.surgecast.scenario.Scenario}. */
package org.surgecast.scenario;
