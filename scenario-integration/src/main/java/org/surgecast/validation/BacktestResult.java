package org.surgecast.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;

/** The scores of a {@link Backtest}. All methods were scored on the same cases. Immutable. */
public final class BacktestResult {

    private final List<Integer> referenceYears;
    private final List<String> methods;
    private final List<Score> scores;
    private final List<ChanceCheck> chances;
    private final List<Findings> rounds;
    private final List<String> notes;

    BacktestResult(List<Findings> rounds, @Nullable String destination) {
        this.rounds = rounds.stream()
                .filter(round -> round.tallies.keySet().stream().anyMatch(cell -> cell.target() == ScoreTarget.YEARS))
                .toList();
        Map<Cell, Tally> sums = new LinkedHashMap<>();
        Map<Findings.Event, ChanceTally> events = new LinkedHashMap<>();
        Set<String> remarks = new LinkedHashSet<>();
        if (destination != null) {
            remarks.add("Only " + destination + " is scored.");
        }
        for (Findings round : rounds) {
            round.chances.forEach((event, tally) ->
                    events.computeIfAbsent(event, absent -> new ChanceTally()).add(tally));
            remarks.addAll(round.notes);
            round.tallies.forEach((cell, tally) -> {
                sums.computeIfAbsent(cell, absent -> new Tally()).add(tally);
                sums.computeIfAbsent(cell.overAllHorizons(), absent -> new Tally())
                        .add(tally);
            });
        }
        if (sums.isEmpty()) {
            throw new InvalidInputException("no forecast could be scored. "
                    + remarks.stream().reduce((earlier, later) -> later).orElse(""));
        }
        long unknown = rounds.stream().mapToLong(round -> round.unknownOutcomes).sum();
        if (unknown > 0) {
            remarks.add(unknown + " forecasts were not scored, as their outcomes are unknown.");
        }
        referenceYears = rounds.stream()
                .filter(round -> !round.tallies.isEmpty())
                .map(round -> round.referenceYear)
                .distinct()
                .sorted()
                .toList();
        methods = sums.keySet().stream().map(Cell::method).distinct().toList();
        scores = sums.keySet().stream()
                .sorted(Comparator.comparing(Cell::target)
                        .thenComparing(Cell::group)
                        .thenComparing(Cell::ahead)
                        .thenComparing(cell -> methods.indexOf(cell.method())))
                .filter(cell -> cell.target() != ScoreTarget.YEAR_UNDER_WAY || cell.ahead() == Cell.ALL_HORIZONS)
                .map(cell -> new Score(
                        cell,
                        Objects.requireNonNull(sums.get(cell)),
                        Objects.requireNonNull(sums.get(cell.of(Backtest.PERSISTENCE)))))
                .toList();
        chances = events.entrySet().stream()
                .map(event -> new ChanceCheck(event.getKey(), event.getValue()))
                .sorted(Comparator.comparing(ChanceCheck::event).thenComparing(ChanceCheck::group))
                .toList();
        notes = List.copyOf(remarks);
    }

    /** The years that were forecast from. */
    public List<Integer> referenceYears() {
        return referenceYears;
    }

    /** {@link Backtest#PERSISTENCE}, then the other methods in the order given. */
    public List<String> methods() {
        return methods;
    }

    /** Every score of whole years that has a case: by group, then for all horizons and for each, then by method. */
    public List<Score> scores() {
        return scores.stream()
                .filter(score -> score.target() == ScoreTarget.YEARS)
                .toList();
    }

    /**
     * The scores of months and of the year under way, in the same order. Empty unless the panel has months.
     *
     * @since 0.2.0
     */
    public List<Score> monthScores() {
        return scores.stream()
                .filter(score -> score.target() != ScoreTarget.YEARS)
                .toList();
    }

    /**
     * How well the chances stated of waves came true.
     *
     * @since 0.2.0
     */
    public List<ChanceCheck> chances() {
        return chances;
    }

    /**
     * For each reference year in order, its scores of whole years over all horizons: by group, then by method.
     *
     * @since 0.2.0
     */
    public SortedMap<Integer, List<Score>> scoresByYear() {
        SortedMap<Integer, List<Score>> byYear = new TreeMap<>();
        rounds.forEach(round -> byYear.put(
                round.referenceYear,
                new BacktestResult(List.of(round), null)
                        .scores().stream()
                                .filter(score -> score.horizon().isEmpty())
                                .toList()));
        return Collections.unmodifiableSortedMap(byYear);
    }

    /**
     * One method's scores of whole years over another's, with intervals.
     *
     * @throws InvalidInputException if either method has no score on the group
     * @since 0.2.0
     */
    public Comparison compare(String method, String rival, ScoreGroup group) {
        int horizon = scores().stream()
                .mapToInt(score -> score.horizon().orElse(1))
                .max()
                .orElse(1);
        return new Comparison(method, rival, group, byYear(score(method, group)), byYear(score(rival, group)), horizon);
    }

    /**
     * Each method beside each that was given before it, by group.
     *
     * @since 0.2.0
     */
    public List<Comparison> comparisons() {
        return scores().stream()
                .filter(score -> score.horizon().isEmpty())
                .flatMap(score -> methods.subList(0, methods.indexOf(score.method())).stream()
                        .map(rival -> compare(score.method(), rival, score.group())))
                .toList();
    }

    /**
     * Every forecast of a whole year that was scored; empty unless {@link Backtest#withCases} asked for them.
     *
     * @since 0.2.0
     */
    public List<ScoredCase> cases() {
        return rounds.stream()
                .flatMap(round -> round.cases.stream())
                .map(ScoredCase::new)
                .toList();
    }

    /** A method's score over all horizons. It is an error if the group had no case. */
    public Score score(String method, ScoreGroup group) {
        return find(method, group, OptionalInt.empty());
    }

    /** A method's score this many years ahead. */
    public Score score(String method, ScoreGroup group, int horizon) {
        return find(method, group, OptionalInt.of(horizon));
    }

    /** Years left out, outcomes unknown, and what the methods had to say. */
    public List<String> notes() {
        return notes;
    }

    /** The scores over all horizons, and then the notes, a line each. */
    @Override
    public String toString() {
        Stream<String> overall =
                scores().stream().filter(score -> score.horizon().isEmpty()).map(Score::toString);
        return Stream.concat(overall, notes.stream()).collect(Collectors.joining("\n"));
    }

    private List<Tally> byYear(Score score) {
        List<Tally> sums = new ArrayList<>();
        for (Findings round : rounds) {
            Tally sum = new Tally();
            round.tallies.forEach((cell, tally) -> {
                if (cell.method().equals(score.method()) && cell.group() == score.group()) {
                    sum.add(tally);
                }
            });
            if (sum.cases > 0) {
                sums.add(sum);
            }
        }
        return sums;
    }

    private Score find(String method, ScoreGroup group, OptionalInt horizon) {
        return scores().stream()
                .filter(score -> score.method().equals(method)
                        && score.group() == group
                        && score.horizon().equals(horizon))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no score of '" + method + "' on " + group
                        + (horizon.isPresent() ? " at horizon " + horizon.getAsInt() : "") + "; the methods are "
                        + methods));
    }
}
