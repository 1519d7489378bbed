/**
 * {@link org.surgecast.testkit.Generators} for jqwik properties, and a contract test for each interface that you can
 * implement: extend it, give its one abstract method, and inherit its properties.
 *
 * <p>A contract asks only what its interface promises, and a later version may check more of that. Each property makes
 * 50 tries from a fixed seed. jqwik's {@code @PropertyDefaults(tries = …)} on your class changes the number. To search
 * further in one run, set the system properties {@code surgecast.testkit.tries} and {@code surgecast.testkit.seed}.
 */
package org.surgecast.testkit;
