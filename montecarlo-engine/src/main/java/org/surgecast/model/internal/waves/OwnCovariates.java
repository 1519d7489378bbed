package org.surgecast.model.internal.waves;

import java.util.List;
import java.util.Set;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Spelling;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;

/** Checks that a panel's own covariates and a hazard suit each other. */
public final class OwnCovariates {
    /** The other columns of the table of the hazard's rows. */
    private static final Set<String> ROW_COLUMNS = Set.of("wave", "year", "entry", "age", "ended");

    private OwnCovariates() {}

    public static void requireFreeNames(ArrivalsPanel panel) {
        for (String name : panel.covariates().names()) {
            if (HazardCovariate.named(name).isPresent() || ROW_COLUMNS.contains(name) || name.contains("=")) {
                throw new InvalidInputException("a covariate of your own cannot be named '" + name + "', which "
                        + (name.contains("=") ? "would be read as a level" : "the hazard uses itself") + "; rename it");
            }
        }
    }

    /** Refuses a panel that lacks a covariate of the hazard. */
    public static void requireAllOf(SurvivalModel survival, ArrivalsPanel panel) {
        requireFreeNames(panel);
        List<String> given = panel.covariates().names();
        List<String> terms = survival instanceof ProportionalHazards hazard ? hazard.terms() : List.of();
        for (String term : terms) {
            if (HazardCovariate.named(term.replaceFirst("=.*", "")).isEmpty() && !given.contains(term)) {
                throw new InvalidInputException("the model's hazard needs the covariate '" + term
                        + "'; give its table with --covariates, or in Java with ArrivalsPanel.withCovariates"
                        + Spelling.hint(term, given));
            }
        }
    }

    /** Those of the panel's covariates that a hazard is known to ignore. */
    public static List<String> ignoredBy(SurvivalModel survival, ArrivalsPanel panel) {
        return panel.covariates().names().stream()
                .filter(name -> survival instanceof ProportionalHazards hazard
                        && !hazard.terms().contains(name))
                .toList();
    }

    public static String noEffect(List<String> names) {
        return "The hazard in use has no term for " + String.join(", ", names)
                + ", so that has no effect on forecasts.";
    }
}
