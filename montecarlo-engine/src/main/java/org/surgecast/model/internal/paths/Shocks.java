package org.surgecast.model.internal.paths;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.surgecast.internal.Streams;
import org.surgecast.internal.counts.Approximate;
import org.surgecast.internal.counts.SharedShocks;
import org.surgecast.panel.SeriesKey;

/** The normal shocks of a forecast. Series that share one read the same stream, draw by draw. Thread-safe. */
final class Shocks {
    private final SharedShocks shares;
    private final double lastingShare;
    private final Streams streams;
    private final int draws;
    private final Map<Integer, double[]> ofPanel = new ConcurrentHashMap<>();
    private final Map<Integer, Map.Entry<String, double[]>> ofLatestDestination = new ConcurrentHashMap<>();

    Shocks(SharedShocks shares, double lastingShare, Streams streams, int draws) {
        this.shares = shares;
        this.lastingShare = lastingShare;
        this.streams = streams;
        this.draws = draws;
    }

    /** Those of one series in one year ahead, which are read once, in the order of the draws. */
    final class OfYear {
        private final double[] panel;
        private final double[] destination;
        private final UniformRandomProvider origin;
        private final UniformRandomProvider own;

        OfYear(SeriesKey key, int ahead) {
            Streams year = streams.at("shock").at(ahead);
            panel = ofPanel.computeIfAbsent(ahead, unused -> shared(ahead, time -> time.at("panel")));
            destination = ofDestination(key.destination(), ahead);
            origin = year.at("origin").at(key.origin()).open();
            own = year.at("series").at(key.destination()).at(key.origin()).open();
        }

        /** Takes the origin's and the series' own shocks of the next draws. */
        void next(int size, double[] ofOrigin, double[] ofSeries) {
            fill(ofOrigin, size, origin);
            fill(ofSeries, size, own);
        }

        /** The standard normal that sets a draw's next move, from a count in this band. */
        double joined(int band, int draw, double ofOrigin, double ofSeries) {
            return shares.join(band, panel[draw], ofOrigin, destination[draw], ofSeries);
        }
    }

    /** Series come in the order of their destinations, so each year's latest shocks are worth keeping. */
    private double[] ofDestination(String destination, int ahead) {
        Map.Entry<String, double[]> kept = ofLatestDestination.get(ahead);
        if (kept == null || !kept.getKey().equals(destination)) {
            kept = Map.entry(
                    destination, shared(ahead, year -> year.at("destination").at(destination)));
            ofLatestDestination.put(ahead, kept);
        }
        return kept.getValue();
    }

    /** A shared shock of one year, of which a part is the same in every year. */
    private double[] shared(int ahead, UnaryOperator<Streams> whose) {
        double[] fresh = new double[draws];
        double[] lasting = new double[draws];
        fill(fresh, draws, whose.apply(streams.at("shock").at(ahead)).open());
        fill(lasting, draws, whose.apply(streams.at("lasting shock")).open());
        double freshLoading = Math.sqrt(1 - lastingShare);
        double lastingLoading = Math.sqrt(lastingShare);
        for (int draw = 0; draw < draws; draw++) {
            fresh[draw] = freshLoading * fresh[draw] + lastingLoading * lasting[draw];
        }
        return fresh;
    }

    private static void fill(double[] normals, int size, UniformRandomProvider rng) {
        for (int i = 0; i < size; i++) {
            normals[i] = Approximate.normal(rng.nextLong());
        }
    }
}
