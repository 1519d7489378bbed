/**
 * What the commands {@code surgecast} and {@code surgecast-spark} share: their options, and how they word notes and
 * errors. It is no API, though the options themselves are a promise.
 */
@NullMarked
package org.surgecast.internal.command;

import org.jspecify.annotations.NullMarked;
