/** The input error, progress reports and units of work that all modules share. */
package org.surgecast;
