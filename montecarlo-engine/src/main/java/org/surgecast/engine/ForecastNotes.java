package org.surgecast.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.surgecast.model.WaveCovariates;
import org.surgecast.model.WaveModel;
import org.surgecast.model.internal.fit.Months;
import org.surgecast.model.internal.waves.OwnCovariates;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearlyCovariates;
import org.surgecast.survival.ProportionalHazards;

/** What a reader should know before trusting a forecast. */
final class ForecastNotes {
    /** The shortest history on which the accuracy of forecasts has been measured. */
    private static final int FEWEST_YEARS_TO_TRUST = 8;

    private static final int LONG_TAIL_YEARS = 10;
    private static final double LONG_TAIL_CHANCE = 0.5;
    /** A peak below this many times the baseline is too mild to explain a long wave. */
    private static final double MILD_INTENSITY = 3;

    /** The log of a hazard ratio that no fit to yearly waves supports. */
    private static final double WILD_EFFECT = 3;

    private static final int MOST_ORIGINS_LISTED = 20;
    /** The origins of a panel whose file has none. */
    private static final List<String> NO_ORIGINS = List.of("All");

    private ForecastNotes() {}

    static List<String> of(
            WaveModel model,
            boolean usesHazard,
            ArrivalsPanel panel,
            List<WaveOutlook> waves,
            List<Conditions> scenarios) {
        List<String> notes = new ArrayList<>(panel.notes());
        notes.addAll(model.notes());
        addOnHistory(model, panel, notes);
        addOnCovariates(model, usesHazard, panel, notes);
        addOnTail(waves, notes);
        if (usesHazard) {
            addOnHazard(model, waves, notes);
            addOnRegions(model, panel.origins(), notes);
        }
        List<String> unseen = scenarios.stream()
                .flatMap(scenario -> scenario.addedSeries().stream())
                .distinct()
                .filter(key -> !panel.contains(key))
                .sorted()
                .map(SeriesKey::toString)
                .toList();
        if (!unseen.isEmpty()) {
            notes.add("The scenarios add series that the panel lacks: " + String.join("; ", unseen) + ".");
        }
        OptionalDouble weight = scenarios.get(0).weight();
        if (scenarios.size() > 1 && weight.isEmpty()) {
            notes.add("The scenarios have no weights, so their mix takes them as equally likely.");
        } else if (scenarios.size() == 1 && weight.orElse(1) != 1) {
            notes.add("The scenario '" + scenarios.get(0).name() + "' is the only one, so it is the whole forecast,"
                    + " whatever its weight.");
        }
        return List.copyOf(notes);
    }

    private static void addOnHistory(WaveModel model, ArrivalsPanel panel, List<String> notes) {
        if (model.provenance().lastYear() > panel.lastYear()) {
            notes.add("The model was fitted on years up to "
                    + model.provenance().lastYear() + ", later than the reference year " + panel.lastYear()
                    + ", so this is not a forecast that could have been made then.");
        }
        int years = model.provenance().lastYear() - model.provenance().firstYear() + 1;
        if (years < FEWEST_YEARS_TO_TRUST) {
            notes.add("The model has seen only " + years + " years. It takes their moves as typical, so after a"
                    + " boom it may run too high, and its intervals may be too narrow.");
        }
        if (model.provenance().yearBasis() != panel.yearBasis()) {
            notes.add("The model was fitted on " + model.provenance().yearBasis() + " years, but the panel has "
                    + panel.yearBasis() + " years.");
        }
        List<ArrivalsSeries> blank = panel.series().stream()
                .filter(series -> Arrays.stream(series.toArray()).allMatch(Double::isNaN)
                        && (Months.of(panel).isEmpty()
                                || Arrays.stream(series.byPeriod()).allMatch(Double::isNaN)))
                .toList();
        if (!blank.isEmpty()) {
            notes.add("No year is known of " + blank.size() + " series, such as "
                    + blank.get(0).key() + ". Each is forecast as if it had had no arrivals.");
        }
    }

    private static void addOnCovariates(WaveModel model, boolean usesHazard, ArrivalsPanel panel, List<String> notes) {
        List<String> ignored = usesHazard ? OwnCovariates.ignoredBy(model.survival(), panel) : List.of();
        if (!ignored.isEmpty() && !notes.contains(OwnCovariates.noEffect(ignored))) {
            notes.add(OwnCovariates.noEffect(ignored));
        }
        YearlyCovariates own = panel.covariates();
        if (!usesHazard && !own.names().isEmpty()) {
            notes.add("This method's paths have no hazard, so the covariates have no effect on them.");
        } else if (own.names().size() > ignored.size() && own.lastYear().orElseThrow() != panel.lastYear()) {
            notes.add("The covariates are taken as given up to "
                    + own.lastYear().orElseThrow() + ", and as unchanged after that.");
        }
    }

    private static void addOnRegions(WaveModel model, List<String> origins, List<String> notes) {
        List<String> unplaced = origins.stream()
                .filter(origin -> model.regions().regionOf(origin).isEmpty())
                .toList();
        if (unplaced.isEmpty() || origins.equals(NO_ORIGINS)) {
            return;
        }
        int listed = Math.min(unplaced.size(), MOST_ORIGINS_LISTED);
        notes.add("No region is known for " + unplaced.size() + " of " + origins.size() + " origins, which count as '"
                + WaveCovariates.OTHER_REGION + "': " + String.join("; ", unplaced.subList(0, listed))
                + (listed < unplaced.size() ? "; and " + (unplaced.size() - listed) + " more." : "."));
    }

    private static void addOnTail(List<WaveOutlook> waves, List<String> notes) {
        List<WaveOutlook> longLived = waves.stream()
                .filter(outlook -> outlook.wave().intensity() < MILD_INTENSITY
                        && outlook.chanceOfLasting(LONG_TAIL_YEARS) > LONG_TAIL_CHANCE)
                .toList();
        if (!longLived.isEmpty()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The tail looks implausibly long: %d of %d live waves, such as %s, peak below %.0f times their"
                            + " baseline, yet are likelier than not to last %d more years. Check the baseline and the"
                            + " survival model's tail.",
                    longLived.size(),
                    waves.size(),
                    longLived.get(0).wave().id(),
                    MILD_INTENSITY,
                    LONG_TAIL_YEARS));
        }
    }

    private static void addOnHazard(WaveModel model, List<WaveOutlook> waves, List<String> notes) {
        List<WaveOutlook> outlived =
                waves.stream().filter(WaveOutlook::hasOutlivedItsModel).toList();
        if (!outlived.isEmpty()) {
            notes.add("The survival model gives " + outlived.size() + " of " + waves.size() + " live waves, such as "
                    + outlived.get(0).wave().id()
                    + ", no chance of being as old as they are. They are taken to end now.");
        }
        List<WaveOutlook> outsized = waves.stream()
                .filter(outlook -> Math.abs(effectOfPeak(model, outlook)) > WILD_EFFECT)
                .toList();
        if (!outsized.isEmpty()) {
            notes.add("The hazard is linear in the peak, which changes it over twentyfold for " + outsized.size()
                    + " of " + waves.size() + " live waves, such as "
                    + outsized.get(0).wave().id()
                    + ". Their durations rest on that extrapolation.");
        }
    }

    /** What the terms that are linear in the peak add to a wave's log hazard. */
    private static double effectOfPeak(WaveModel model, WaveOutlook wave) {
        double effect = 0;
        if (model.survival() instanceof ProportionalHazards hazard) {
            for (String name : List.of(WaveCovariates.PEAK_PER_1000, WaveCovariates.FINAL_PEAK_PER_1000)) {
                int term = hazard.terms().indexOf(name);
                if (term >= 0) {
                    effect += hazard.coefficients()[term] * (wave.covariates().number(name) - hazard.reference()[term]);
                }
            }
        }
        return effect;
    }
}
