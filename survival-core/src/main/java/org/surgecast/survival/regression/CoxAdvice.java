package org.surgecast.survival.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.surgecast.internal.Checks;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.internal.estimation.RiskSets;
import org.surgecast.survival.internal.input.Labels;
import org.surgecast.survival.internal.input.Names;

/** A caution about a {@link CoxFit}: a kind for a program to act on, and a sentence for a person. Immutable. */
public final class CoxAdvice {
    /** What the advice is about. More kinds may be added. */
    public enum Kind {
        /** There are under ten events for each term. */
        FEW_EVENTS,
        /** Most events share their time with a fifth or more of the rows at risk. */
        HEAVY_TIES,
        /** Some rows are at risk at no event. */
        UNUSED_ROWS,
        /** Some strata have no events. */
        STRATA_WITHOUT_EVENTS,
        /** The data have clusters that the fit does not allow for. */
        CLUSTERS_IGNORED,
        /** A robust or bootstrap covariance rests on under thirty clusters or rows. */
        FEW_CLUSTERS,
        /** Some bootstrap samples had no fit. */
        FAILED_REPLICATES,
        /** The coefficients are shrunk by a ridge penalty. */
        PENALISED,
        /** The frailty's σ is assumed. */
        ASSUMED_FRAILTY
    }

    private static final int EVENTS_PER_TERM = 10;

    private static final double HEAVY_SHARE = 0.2;
    private static final int MOST_NAMED = 10;

    private final Kind kind;
    private final String message;

    private CoxAdvice(Kind kind, String message) {
        this.kind = kind;
        this.message = message;
    }

    /** What it is about. */
    public Kind kind() {
        return kind;
    }

    /** The fact and what follows from it. The wording may change. */
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return message;
    }

    static List<CoxAdvice> on(CoxSolution solution, FitCovariance covariance) {
        List<CoxAdvice> advice = new ArrayList<>();
        addOnData(solution.maximum().design(), advice);
        addOnMethod(solution, covariance, advice);
        return List.copyOf(advice);
    }

    private static void addOnData(CoxDesign design, List<CoxAdvice> advice) {
        RiskSets sets = design.sets;
        SurvivalData data = design.data;
        double events = IntStream.range(0, data.size())
                .filter(data::event)
                .mapToDouble(data::weight)
                .sum();
        if (events < EVENTS_PER_TERM * design.width) {
            advice.add(new CoxAdvice(
                    Kind.FEW_EVENTS,
                    "there are under " + EVENTS_PER_TERM
                            + " events for each term, so the intervals and p-values are rough"));
        }
        if (design.width > 0 && 2L * heavilyTiedEvents(sets) > data.events()) {
            advice.add(new CoxAdvice(
                    Kind.HEAVY_TIES,
                    "ties are heavy, which pulls Cox's coefficients towards 0;"
                            + " the grouped-time model is exact for times in whole periods"));
        }
        if (sets.positions() < data.size()) {
            advice.add(new CoxAdvice(
                    Kind.UNUSED_ROWS,
                    "only " + sets.positions() + " of " + data.size()
                            + " rows are at risk at an event; the others carry no information"));
        }
        Labels strata = sets.strataLabels();
        if (strata != null) {
            List<String> idle = IntStream.range(0, sets.strata())
                    .filter(i -> sets.stratumStart(i) == sets.stratumStart(i + 1))
                    .mapToObj(strata.levels()::get)
                    .toList();
            if (!idle.isEmpty()) {
                advice.add(new CoxAdvice(
                        Kind.STRATA_WITHOUT_EVENTS,
                        "these strata of '" + strata.name()
                                + "' have no events, and so no curve: "
                                + Names.upTo(MOST_NAMED, idle)));
            }
        }
    }

    private static void addOnMethod(CoxSolution solution, FitCovariance covariance, List<CoxAdvice> advice) {
        covariance
                .cautions(solution.frailty().source() != FrailtySource.NONE)
                .forEach((kind, message) -> advice.add(new CoxAdvice(kind, message)));
        if (solution.ridge() > 0) {
            advice.add(new CoxAdvice(
                    Kind.PENALISED,
                    "a ridge penalty of " + Checks.show(solution.ridge())
                            + " shrinks the coefficients towards 0, so the intervals and tests are approximate"));
        }
        if (solution.frailty().source() == FrailtySource.ASSUMED) {
            advice.add(new CoxAdvice(
                    Kind.ASSUMED_FRAILTY,
                    "the data cannot settle the frailty's standard deviation," + " so "
                            + Checks.show(solution.frailty().sd()) + " is assumed"));
        }
    }

    private static int heavilyTiedEvents(RiskSets sets) {
        int events = 0;
        for (int slot = 0; slot < sets.slots(); slot++) {
            int atRisk = sets.entryStart(slot + 1) - sets.exitStart(slot);
            events += sets.events(slot) > 1 && sets.events(slot) >= HEAVY_SHARE * atRisk ? sets.events(slot) : 0;
        }
        return events;
    }
}
