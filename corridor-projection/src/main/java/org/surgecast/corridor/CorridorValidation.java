package org.surgecast.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorScore.Protocol;
import org.surgecast.corridor.internal.data.Matrix;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Samples;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.corridor.internal.fitting.Fold;
import org.surgecast.ensemble.Features;
import org.surgecast.internal.Checks;

/**
 * The result of an expanding-window validation. Fold k trains on the first k periods and tests on all later ones. Fold
 * 1 has no lags to learn from, so it averages the GAM and the forest, and is left out of pooled scores.
 *
 * <p>Both protocols take a test period's incomes, conflicts and climate as observed, as a projection takes them from
 * its scenario. Immutable.
 */
public final class CorridorValidation {
    /** The ensemble's name among the methods. */
    public static final String STACK = Fold.STACK;

    /** The name of "the same rate as before" among the methods. */
    public static final String PERSISTENCE = "persistence";

    /** Receives one out-of-fold prediction of y. */
    @FunctionalInterface
    public interface PredictionVisitor {
        void visit(int fold, String origin, String destination, int period, double prediction);
    }

    private record Key(Protocol protocol, OptionalInt fold, String method) {}

    private final CorridorData source;
    private final Tables data;
    private final List<Fold> folds;
    private final Map<Key, CorridorScore> scores = new LinkedHashMap<>();
    private final List<PersonsScore> inPersons = new ArrayList<>();
    private final List<IntervalCoverage> coverage;
    private final List<String> notes;

    CorridorValidation(CorridorData source, List<FlowHistory> histories, List<Fold> folds) {
        this.source = source;
        this.data = source.tables;
        this.folds = folds;
        folds.forEach(fold -> score(fold, histories));
        folds.stream().filter(fold -> fold.number() > 1).forEach(this::scoreInPersons);
        List<String> remarks = new ArrayList<>(data.notes());
        Fold last = folds.get(folds.size() - 1);
        if (last.number() > 2) {
            FlowErrors errors = FlowErrors.of(data, folds, last.number());
            coverage = IntervalCoverage.of(errors, last.projected(), data.last().flows());
            remarks.addAll(errors.notes());
        } else {
            coverage = List.of();
            remarks.add("Checking the intervals takes four periods.");
        }
        notes = List.copyOf(remarks);
    }

    /** The data that was validated. */
    public CorridorData data() {
        return source;
    }

    /** The number of folds: one fewer than the periods. */
    public int folds() {
        return folds.size();
    }

    /** Every score: by protocol, then pooled and for each fold, then by method. */
    public List<CorridorScore> scores() {
        return scores.values().stream()
                .sorted(Comparator.comparing(CorridorScore::protocol)
                        .thenComparing(score -> score.fold().orElse(0)))
                .toList();
    }

    /**
     * The flows that a projection gives, scored in persons beside two simple rules: by period, from the third on.
     *
     * @since 0.2.0
     */
    public List<PersonsScore> scoresInPersons() {
        return List.copyOf(inPersons);
    }

    /** A method's score over all folds but the first. */
    public CorridorScore pooled(Protocol protocol, String method) {
        CorridorScore score = scores.get(new Key(protocol, OptionalInt.empty(), method));
        if (score == null) {
            throw new InvalidInputException("there is no score of '" + method + "' under " + protocol);
        }
        return score;
    }

    /** The weight of each member in a fold, counted from 1. */
    public Map<String, Double> weights(int fold) {
        return fold(fold).weights();
    }

    /** The world total that a fold's recursive backtest gave each of its test periods. */
    public Map<Integer, Double> rolledWorldTotals(int fold) {
        Map<Integer, Double> totals = new LinkedHashMap<>();
        for (Matrix flows : fold(fold).rolled()) {
            totals.put(data.observed().get(fold + totals.size()).start(), flows.total());
        }
        return Collections.unmodifiableMap(totals);
    }

    /** How intervals calibrated before the last period did on it. */
    public List<IntervalCoverage> coverage() {
        return coverage;
    }

    /** What was switched off or pooled, in plain sentences. */
    public List<String> notes() {
        return notes;
    }

    /** Hands over the stack's predictions from observed lags, by fold, period, origin and destination. */
    public void forEachPrediction(PredictionVisitor visitor) {
        for (Fold fold : folds) {
            for (int test = 0; test < fold.predictions().size(); test++) {
                Period period = data.observed().get(fold.number() + test);
                List<String> codes = data.codesOf(period.countries());
                double[] predictions = fold.predictions().get(test).column(STACK);
                int corridor = 0;
                for (String origin : codes) {
                    for (String destination : codes) {
                        if (!origin.equals(destination)) {
                            visitor.visit(fold.number(), origin, destination, period.start(), predictions[corridor++]);
                        }
                    }
                }
            }
        }
    }

    @Override
    public String toString() {
        return "validation in " + folds() + " folds of " + source;
    }

    private Fold fold(int number) {
        return folds.get(Checks.between("the fold", number, 1, folds.size()) - 1);
    }

    private void score(Fold fold, List<FlowHistory> histories) {
        FlowHistory persisting = histories.get(fold.number());
        for (int test = 0; test < fold.rolled().size(); test++) {
            int index = fold.number() + test;
            Period period = data.observed().get(index);
            double[] outcomes = period.withFlows(
                            withAPast(period, data.observed().get(index - 1)))
                    .targets();
            Features predictions = fold.predictions().get(test);
            add(
                    Protocol.OBSERVED_LAGS,
                    fold,
                    PERSISTENCE,
                    outcomes,
                    histories.get(index).past().get(0).targets());
            predictions
                    .names()
                    .forEach(name -> add(Protocol.OBSERVED_LAGS, fold, name, outcomes, predictions.column(name)));
            Period before = persisting.past().get(0);
            Matrix same = Matrix.of(
                    period.size(),
                    (from, to) -> Samples.orElse(
                            before.flows().at(from, to) * period.populations()[from] / before.populations()[from], 0));
            add(
                    Protocol.RECURSIVE,
                    fold,
                    PERSISTENCE,
                    outcomes,
                    period.withFlows(same).targets());
            add(
                    Protocol.RECURSIVE,
                    fold,
                    STACK,
                    outcomes,
                    period.withFlows(fold.rolled().get(test)).targets());
            persisting = persisting.after(period.withFlows(same), same, data);
        }
    }

    private void scoreInPersons(Fold fold) {
        Period period = data.observed().get(fold.number());
        List<Matrix> past = data.observed().subList(0, fold.number()).stream()
                .map(earlier -> among(period, earlier))
                .toList();
        int size = period.size();
        double[] outcomes =
                Matrix.byCorridor(size, withAPast(period, data.observed().get(fold.number() - 1))::at);
        BiConsumer<String, Matrix.Cells> add = (method, flows) ->
                inPersons.add(new PersonsScore(period.start(), method, outcomes, Matrix.byCorridor(size, flows)));
        add.accept("projection", fold.projected()::at);
        add.accept(PERSISTENCE, past.get(past.size() - 1)::at);
        add.accept(
                "historical_mean", (from, to) -> Samples.mean(past.stream().mapToDouble(flows -> flows.at(from, to))));
    }

    /** NaN where either period's flow is unknown, or one of the countries is new. */
    private static Matrix withAPast(Period period, Period before) {
        Matrix past = among(period, before);
        return Matrix.of(
                period.size(),
                (from, to) -> Double.isNaN(past.at(from, to))
                        ? Double.NaN
                        : period.flows().at(from, to));
    }

    /** An earlier period's flows among the countries of a later one; NaN for those that are new. */
    private static Matrix among(Period period, Period before) {
        int[] earlier = Arrays.stream(period.countries())
                .map(country -> Arrays.binarySearch(before.countries(), country))
                .toArray();
        return Matrix.of(
                period.size(),
                (from, to) -> earlier[from] < 0 || earlier[to] < 0
                        ? Double.NaN
                        : before.flows().at(earlier[from], earlier[to]));
    }

    private void add(Protocol protocol, Fold fold, String method, double[] outcomes, double[] predictions) {
        List<OptionalInt> homes = fold.number() == 1
                ? List.of(OptionalInt.of(1))
                : List.of(OptionalInt.of(fold.number()), OptionalInt.empty());
        int[] known = IntStream.range(0, outcomes.length)
                .filter(row -> !Double.isNaN(outcomes[row]))
                .toArray();
        for (OptionalInt home : known.length == 0 ? List.<OptionalInt>of() : homes) {
            CorridorScore score = scores.computeIfAbsent(
                    new Key(protocol, home, method), key -> new CorridorScore(protocol, home, method));
            Arrays.stream(known).forEach(row -> score.add(outcomes[row], predictions[row]));
        }
    }
}
