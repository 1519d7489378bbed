/** Short drivers to copy from. The tests run each of them. */
@NullMarked
package org.surgecast.examples;

import org.jspecify.annotations.NullMarked;
