package org.surgecast.model.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Wave;
import org.surgecast.model.internal.waves.HazardCovariate;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalData;

/** Confirmed waves laid out for a survival model. */
public final class HazardRows {
    private static final int FEWEST_OF_EACH_OUTCOME = 20;
    private static final int ENDINGS_PER_TERM = 10;

    /** A wave at risk from one age to another, with its covariates at the latter. */
    public record Row(Wave wave, int entry, int exit, boolean ended, Covariates x) {}

    private final List<Row> rows;

    public HazardRows(List<Row> rows) {
        this.rows = List.copyOf(rows);
    }

    public List<Row> rows() {
        return rows;
    }

    /** Whether too few waves were seen to end, or to go on, for a hazard to be learnt. */
    public boolean areFew() {
        return Math.min(endings(), rows.size() - endings()) < FEWEST_OF_EACH_OUTCOME;
    }

    /**
     * The rows, clustered by destination, with as many of these covariates as they can support, taken in order. Each
     * that is left out for want of endings is noted.
     */
    public SurvivalData with(List<String> covariates, Consumer<String> notes) {
        long endings = endings();
        if (endings == 0) {
            throw new InvalidInputException("the panel is too short to fit: none of its waves has been seen to end");
        }
        SurvivalData data = outcomes().withClusters(HazardCovariate.DESTINATION, levels(HazardCovariate.DESTINATION));
        List<String> leftOut = new ArrayList<>();
        for (String covariate : covariates) {
            SurvivalData wider = rows.get(0).x().hasLevel(covariate)
                    ? withLevels(data, covariate, levels(covariate))
                    : withNumbers(data, covariate, column(row -> row.x().number(covariate)));
            if (wider.terms().size() == data.terms().size()) {
                continue;
            }
            if (endings < (long) ENDINGS_PER_TERM * wider.terms().size()) {
                leftOut.add(covariate);
            } else {
                data = wider;
            }
        }
        if (!leftOut.isEmpty()) {
            notes.accept(
                    "The hazard leaves out " + String.join(", ", leftOut) + ": only " + endings + " waves have ended.");
        }
        return data;
    }

    /** The most common level is the reference. A covariate with only one is left out. */
    static SurvivalData withLevels(SurvivalData data, String name, String[] levels) {
        Map<String, Long> counts = Arrays.stream(levels)
                .collect(Collectors.groupingBy(level -> level, TreeMap::new, Collectors.counting()));
        String reference =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        return counts.size() == 1 ? data : data.withCategorical(name, levels, reference);
    }

    /** A covariate that never varies says nothing, and is left out. */
    private static SurvivalData withNumbers(SurvivalData data, String name, double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]) ? data : data.withNumeric(name, values);
    }

    private long endings() {
        return rows.stream().filter(Row::ended).count();
    }

    private SurvivalData outcomes() {
        boolean[] ended = new boolean[rows.size()];
        for (int i = 0; i < ended.length; i++) {
            ended[i] = rows.get(i).ended();
        }
        return SurvivalData.of(column(Row::exit), ended).withEntry(column(Row::entry));
    }

    private String[] levels(String covariate) {
        return rows.stream().map(row -> row.x().level(covariate)).toArray(String[]::new);
    }

    private double[] column(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).toArray();
    }
}
