package org.surgecast.model.internal.fit;

import java.util.Set;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.survival.ProportionalHazards;

/** Rewrites of a fitted hazard that make it stand on its covariates alone. */
public final class Hazards {
    private static final String REGION_TERM = HazardCovariate.REGION + "=";

    private Hazards() {}

    /** The same hazard, for a model that was fitted with one of its terms, less a centre, as an offset. */
    public static ProportionalHazards withOffsetAsTerm(ProportionalHazards model, String name, double centre) {
        ProportionalHazards.Builder builder = ProportionalHazards.builder()
                .baseline(model.baseline())
                .covariance(model.covariance())
                .frailty(model.frailty());
        model.referenceLevels().forEach(builder::category);
        for (int term = 0; term < model.terms().size(); term++) {
            double beta = model.coefficients()[term];
            double reference = model.reference()[term];
            if (model.terms().get(term).equals(name)) {
                builder.term(name, beta + 1, (beta * reference + centre) / (beta + 1));
            } else {
                builder.term(model.terms().get(term), beta, reference);
            }
        }
        return builder.build();
    }

    /** A copy that gives each of these regions that it has not seen the average effect of those that it has. */
    public static ProportionalHazards coveringRegions(ProportionalHazards model, Set<String> regions) {
        String reference = model.referenceLevels().get(HazardCovariate.REGION);
        if (reference == null) {
            return model;
        }
        int size = model.terms().size();
        double average = 0;
        for (int term = 0; term < size; term++) {
            if (model.terms().get(term).startsWith(REGION_TERM)) {
                average += model.coefficients()[term] * model.reference()[term];
            }
        }
        ProportionalHazards.Builder builder = model.toBuilder();
        for (String region : regions) {
            if (!region.equals(reference) && !model.terms().contains(REGION_TERM + region)) {
                builder.term(REGION_TERM + region, average);
                size++;
            }
        }
        double[][] known = model.covariance();
        double[][] covariance = new double[size][size];
        for (int row = 0; row < known.length; row++) {
            System.arraycopy(known[row], 0, covariance[row], 0, known.length);
        }
        return builder.covariance(covariance).build();
    }
}
