/** Runs the library's jobs on Apache Spark, and writes their results as Parquet. */
@NullMarked
package org.surgecast.spark;

import org.jspecify.annotations.NullMarked;
