package org.surgecast.io.internal.report;

import static org.surgecast.internal.json.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.surgecast.model.WaveCovariates;
import org.surgecast.survival.ProportionalHazards;

/** A model's hazard ratios with 95% Wald intervals, each for a change that a planner can picture. */
final class HazardRatios {
    private static final double Z_95 = 1.959963984540054;
    /** What doubling a quantity adds to a term that is its logarithm. */
    private static final double DOUBLING = StrictMath.log(2);

    /** A change in words, and its size in units of the term. */
    private record Change(String label, double size) {}

    private HazardRatios() {}

    /** A term without a variance was not estimated, and has no interval. */
    static List<Map<String, Object>> of(ProportionalHazards model, int lastEarlyYear) {
        double[] coefficients = model.coefficients();
        double[][] covariance = model.covariance();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int i = 0; i < coefficients.length; i++) {
            String term = model.terms().get(i);
            Change change = changeOf(term, model, lastEarlyYear);
            double reach = covariance[i][i] > 0 ? Z_95 * Math.sqrt(covariance[i][i]) : Double.NaN;
            rows.add(object(
                    "label", change.label(),
                    "isFallRisk", term.equals(WaveCovariates.FALL_RISK),
                    "ratio", StrictMath.exp(change.size() * coefficients[i]),
                    "low", StrictMath.exp(change.size() * (coefficients[i] - reach)),
                    "high", StrictMath.exp(change.size() * (coefficients[i] + reach))));
        }
        return rows;
    }

    private static Change changeOf(String term, ProportionalHazards model, int lastEarlyYear) {
        return switch (term) {
            case WaveCovariates.FALL_RISK -> new Change("Twice the risk of a fall, judged by its history", DOUBLING);
            case WaveCovariates.HEADROOM -> new Change("Twice as high, relative to the wave threshold", DOUBLING);
            case WaveCovariates.LOG_COUNT -> new Change("Twice as many arrivals last year", DOUBLING);
            case WaveCovariates.LOG_INTENSITY -> new Change("Twice the peak, relative to the usual level", DOUBLING);
            case WaveCovariates.LOG_FINAL_INTENSITY ->
                new Change("Twice the final peak, relative to the usual level", DOUBLING);
            case WaveCovariates.PEAK_PER_1000 -> new Change("1,000 more arrivals at the peak", 1);
            case WaveCovariates.FINAL_PEAK_PER_1000 -> new Change("1,000 more arrivals at the final peak", 1);
            case WaveCovariates.EARLY_WAVE -> new Change("Began by " + lastEarlyYear + ", not later", 1);
            case WaveCovariates.STARTED_BY_2010 -> new Change("Began by 2010, not later", 1);
            default -> new Change(labelOfOther(term, model), 1);
        };
    }

    private static String labelOfOther(String term, ProportionalHazards model) {
        for (Map.Entry<String, String> category : model.referenceLevels().entrySet()) {
            String name = category.getKey();
            if (term.startsWith(name + "=")) {
                String subject = name.equals(WaveCovariates.REGION) ? "Region of origin" : name;
                return subject + ": " + term.substring(name.length() + 1) + ", not " + category.getValue();
            }
        }
        return "One unit more of " + term;
    }
}
