package org.surgecast.survival.regression;

import java.util.Locale;
import java.util.StringJoiner;

/** Words a Cox fit for a person to read. */
final class CoxSummary {
    private CoxSummary() {}

    static String of(CoxFit fit, FrailtyVariance frailty) {
        StringJoiner text = new StringJoiner("\n");
        text.add(String.format(
                Locale.ROOT,
                "Cox fit: %d rows (%d used), %d events, %s ties, %s errors",
                fit.rows(),
                fit.rowsUsed(),
                fit.events(),
                fit.ties() == Ties.EFRON ? "Efron" : "Breslow",
                fit.covarianceMethod().name().toLowerCase(Locale.ROOT)));
        if (frailty.source() != FrailtySource.NONE) {
            text.add(frailty.toString());
        }
        if (!fit.terms().isEmpty()) {
            String caveat = fit.covarianceMethod() == CovarianceMethod.MODEL ? "" : " (not robust)";
            text.add("").add(fit.table().toString()).add("");
            text.add("Likelihood ratio: " + fit.likelihoodRatioTest() + caveat);
            text.add("Wald:             "
                    + (fit.hasWaldTest() ? fit.waldTest() : "none, as the covariance is singular"));
            text.add("Score:            " + fit.scoreTest() + caveat);
        }
        fit.advice().forEach(advice -> text.add("Note: " + advice));
        return text.toString();
    }
}
