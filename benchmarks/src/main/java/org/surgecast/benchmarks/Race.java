package org.surgecast.benchmarks;

import java.util.Locale;

/** Runs sides in turn, and keeps each one's best time, since a busy machine only ever adds to it. */
final class Race {
    private Race() {}

    /** The fastest peer's time over ours. Every pair of answers must agree. */
    static double speedup(int rounds, Agreement agreement, Side ours, Side... peers) {
        double ourBest = Double.POSITIVE_INFINITY;
        double theirBest = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            Side.Trial our = ours.run();
            log(ours, our, "");
            ourBest = Math.min(ourBest, our.seconds());
            for (Side peer : peers) {
                Side.Trial their = peer.run();
                Agreement.Gap gap = agreement.between(our.answer(), their.answer());
                log(peer, their, "  " + gap);
                if (!gap.isAllowed()) {
                    throw new RowException("the answers differ from those of " + peer.name() + ": " + gap);
                }
                theirBest = Math.min(theirBest, their.seconds());
            }
        }
        return theirBest / ourBest;
    }

    private static void log(Side side, Side.Trial trial, String remark) {
        System.err.printf(
                Locale.ROOT,
                "  %-40s %8.3f s %8.2f s CPU%s%n",
                side.name(),
                trial.seconds(),
                trial.cpuSeconds(),
                remark);
    }
}
