/** Yearly arrivals by destination and origin. Start at {@link org.surgecast.panel.ArrivalsPanel}. */
package org.surgecast.panel;
