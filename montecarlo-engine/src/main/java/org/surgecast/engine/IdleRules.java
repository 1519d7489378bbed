package org.surgecast.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.surgecast.model.internal.simulation.SeriesDraws;
import org.surgecast.model.internal.simulation.SortedDraws;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/** Finds the rules of scenarios that barely move what they name, by trying each alone on a few paths. */
final class IdleRules {
    static final int DRAWS = 200;

    /**
     * A rule is idle if it moves its flows by less than this share, and by less than this part of what its factor
     * suggests.
     */
    private static final double SMALL_MOVE = 0.05;

    private static final double PART_OF_FACTOR = 0.2;

    private static final Conditions UNCHANGED = () -> "unchanged";

    private final String scenario;
    private final Conditions rule;
    private final double[] before;
    private final double[] after;
    private double strength;

    private IdleRules(String scenario, Conditions rule, int draws) {
        this.scenario = scenario;
        this.rule = rule;
        this.before = new double[draws];
        this.after = new double[draws];
    }

    static List<String> notes(ArrivalsPanel panel, Sources sources, Settings settings, Timeline timeline) {
        List<IdleRules> trials = settings.scenarios.stream()
                .flatMap(scenario ->
                        scenario.rules().stream().map(rule -> new IdleRules(scenario.name(), rule, settings.draws)))
                .toList();
        ScenarioDraws source = new ScenarioDraws(sources, settings, timeline);
        for (ArrivalsSeries series : panel.series()) {
            trials.forEach(trial -> trial.add(Member.of(series), source, timeline));
        }
        return trials.stream().flatMap(trial -> trial.note().stream()).toList();
    }

    private void add(Member member, ScenarioDraws source, Timeline timeline) {
        double[] strengths = IntStream.rangeClosed(timeline.firstYear, timeline.lastYear)
                .mapToDouble(year -> strength(member.key(), year))
                .toArray();
        double strongest = Arrays.stream(strengths).max().orElseThrow();
        if (strongest > 0) {
            strength = Math.max(strength, strongest);
            addYears(source.of(member, UNCHANGED), strengths, before);
            addYears(source.of(member, rule), strengths, after);
        }
    }

    /** How far the rule's factor is from 1: 0 where it names nothing. */
    private double strength(SeriesKey key, int year) {
        double factor = rule.waveStartMultiplier(key, year)
                * rule.waveSizeMultiplier(key, year)
                * rule.baselineMultiplier(key, year)
                * rule.arrivalsMultiplier(key, year);
        return rule.baseline(key).isPresent() ? 1 : Math.abs(factor - 1);
    }

    private static void addYears(SeriesDraws draws, double[] strengths, double[] sums) {
        for (int ahead = 0; ahead < strengths.length; ahead++) {
            if (strengths[ahead] > 0) {
                SeriesDraws.addTo(new double[][] {sums}, new double[][] {draws.arrivals()[ahead]});
            }
        }
    }

    private Optional<String> note() {
        SortedDraws from = SortedDraws.of(before);
        SortedDraws to = SortedDraws.of(after);
        // A flow that is mostly empty has only its mean to show a change.
        double usual = from.quantile(0.5) > 0 ? from.quantile(0.5) : from.mean();
        double changed = from.quantile(0.5) > 0 ? to.quantile(0.5) : to.mean();
        boolean idle =
                strength > 0 && Math.abs(changed - usual) <= usual * Math.min(SMALL_MOVE, PART_OF_FACTOR * strength);
        return Optional.of("In scenario '" + scenario + "', " + rule.name()
                        + " barely moves what it names: by under 5%. A rule on 'arrivals' scales the"
                        + " whole count, and 'added_arrivals' starts a flow.")
                .filter(unused -> idle);
    }
}
