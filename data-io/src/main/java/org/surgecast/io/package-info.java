/**
 * Files in and out. {@link org.surgecast.io.Panels} reads arrivals, {@link org.surgecast.io.Results} writes tables and
 * a report, and {@link org.surgecast.io.Models} saves what was fitted.
 *
 * <p>Each {@code …Reader} is configured with {@code with…} copies, and has {@code read(file)} and {@code read(file,
 * notes)}. A file that cannot be read or written gives an {@link org.surgecast.InvalidInputException} that names it.
 */
package org.surgecast.io;
