package org.surgecast.validation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.validation.Round.Cell;

/** The scores of a {@link Backtest}. All methods were scored on the same cases. Immutable. */
public final class BacktestResult {
    private static final int ALL_HORIZONS = 0;

    private final List<Integer> referenceYears;
    private final List<String> methods;
    private final List<Score> scores;
    private final List<String> notes;

    BacktestResult(List<Round> rounds, @Nullable String destination) {
        Map<Cell, Tally> sums = new LinkedHashMap<>();
        Set<String> remarks = new LinkedHashSet<>();
        if (destination != null) {
            remarks.add("Only " + destination + " is scored.");
        }
        for (Round round : rounds) {
            remarks.addAll(round.notes);
            round.tallies.forEach((cell, tally) -> {
                sums.computeIfAbsent(cell, absent -> new Tally()).add(tally);
                sums.computeIfAbsent(new Cell(cell.method(), cell.group(), ALL_HORIZONS), absent -> new Tally())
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
                .toList();
        methods = sums.keySet().stream().map(Cell::method).distinct().toList();
        scores = sums.keySet().stream()
                .sorted(Comparator.comparing(Cell::group)
                        .thenComparing(Cell::ahead)
                        .thenComparing(cell -> methods.indexOf(cell.method())))
                .map(cell -> score(cell, sums))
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

    /** Every score that has a case: by group, then for all horizons and for each, then by method. */
    public List<Score> scores() {
        return scores;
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
                scores.stream().filter(score -> score.horizon().isEmpty()).map(Score::toString);
        return Stream.concat(overall, notes.stream()).collect(Collectors.joining("\n"));
    }

    private Score find(String method, ScoreGroup group, OptionalInt horizon) {
        return scores.stream()
                .filter(score -> score.method().equals(method)
                        && score.group() == group
                        && score.horizon().equals(horizon))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no score of '" + method + "' on " + group
                        + (horizon.isPresent() ? " at horizon " + horizon.getAsInt() : "") + "; the methods are "
                        + methods));
    }

    private static Score score(Cell cell, Map<Cell, Tally> sums) {
        return new Score(
                cell.method(),
                cell.group(),
                cell.ahead() == ALL_HORIZONS ? OptionalInt.empty() : OptionalInt.of(cell.ahead()),
                Objects.requireNonNull(sums.get(cell)),
                Objects.requireNonNull(sums.get(new Cell(Backtest.PERSISTENCE, cell.group(), cell.ahead()))));
    }
}
