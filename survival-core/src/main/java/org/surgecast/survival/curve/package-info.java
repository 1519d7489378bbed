/** Estimators without covariates: the Kaplan–Meier and Nelson–Aalen curves, and the log-rank test. */
package org.surgecast.survival.curve;
