/** The {@code surgecast} command. It parses options and calls the library; none of its types is API. */
@NullMarked
package org.surgecast.cli;

import org.jspecify.annotations.NullMarked;
