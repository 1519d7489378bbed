package org.surgecast.corridor.internal.features;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.surgecast.corridor.internal.data.Matrix;

/**
 * Centralities of countries in a period's flows. A graph library would do, but on a full matrix of 230 countries,
 * asked for in every step of every projection, plain arrays are many times faster.
 */
final class Network {
    private static final double DAMPING = 0.85;
    private static final int ROUNDS = 100;

    private Network() {}

    /** The share of other countries that it sends to, plus the share that it receives from, halved. */
    static double[] degree(Matrix flows) {
        Matrix links = Matrix.of(flows.size(), (from, to) -> flows.at(from, to) > 0 ? 0.5 / (flows.size() - 1) : 0);
        return strength(links);
    }

    static double[] strength(Matrix flows) {
        double[] out = flows.outflows();
        double[] in = flows.inflows();
        return IntStream.range(0, flows.size()).mapToDouble(i -> out[i] + in[i]).toArray();
    }

    /** Sums to 1. A country that nobody leaves links to all. */
    static double[] pageRank(Matrix flows) {
        int size = flows.size();
        double[] out = flows.outflows();
        double[] rank = new double[size];
        Arrays.fill(rank, 1.0 / size);
        for (int round = 0; round < ROUNDS; round++) {
            double[] current = rank;
            double[] linked = flows.inflows(IntStream.range(0, size)
                    .mapToDouble(i -> out[i] == 0 ? 0 : DAMPING * current[i] / out[i])
                    .toArray());
            double rest = (1 - Arrays.stream(linked).sum()) / size;
            rank = Arrays.stream(linked).map(share -> share + rest).toArray();
        }
        return rank;
    }

    /** Kleinberg's hub scores, of which the largest is 1. */
    static double[] hubs(Matrix flows) {
        Matrix reversed = Matrix.of(flows.size(), (from, to) -> flows.at(to, from));
        double[] hubs = new double[flows.size()];
        Arrays.fill(hubs, 1);
        for (int round = 0; round < ROUNDS; round++) {
            hubs = scaled(reversed.inflows(authorities(flows, hubs)));
        }
        return hubs;
    }

    static double[] authorities(Matrix flows, double[] hubs) {
        return scaled(flows.inflows(hubs));
    }

    /** The shortest paths between others that pass through it, where a link's length is 1 / flow (Brandes). */
    static double[] betweenness(Matrix flows) {
        Matrix lengths = Matrix.of(
                flows.size(), (from, to) -> flows.at(from, to) > 0 ? 1 / flows.at(from, to) : Double.POSITIVE_INFINITY);
        double[] through = new double[flows.size()];
        for (int source = 0; source < flows.size(); source++) {
            addPathsFrom(source, lengths, through);
        }
        return through;
    }

    private static void addPathsFrom(int source, Matrix lengths, double[] through) {
        int size = lengths.size();
        double[] distance = new double[size];
        double[] paths = new double[size];
        // The first countries in the order are settled, nearest first.
        int[] order = IntStream.range(0, size).toArray();
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        paths[source] = 1;
        int settled = 0;
        for (int nearest = source; settled < size && distance[order[nearest]] < Double.POSITIVE_INFINITY; ) {
            int via = order[nearest];
            order[nearest] = order[settled];
            order[settled++] = via;
            nearest = Math.min(settled, size - 1);
            for (int i = settled; i < size; i++) {
                int to = order[i];
                double length = distance[via] + lengths.at(via, to);
                if (length <= distance[to] && length < Double.POSITIVE_INFINITY) {
                    paths[to] = paths[via] + (length < distance[to] ? 0 : paths[to]);
                    distance[to] = length;
                }
                nearest = distance[to] < distance[order[nearest]] ? i : nearest;
            }
        }
        double[] owed = new double[size];
        for (int i = settled - 1; i > 0; i--) {
            int via = order[i];
            for (int later = i + 1; later < settled; later++) {
                int to = order[later];
                if (distance[via] + lengths.at(via, to) == distance[to]) {
                    owed[via] += paths[via] / paths[to] * (1 + owed[to]);
                }
            }
            through[via] += owed[via];
        }
    }

    private static double[] scaled(double[] scores) {
        double largest = Arrays.stream(scores).max().orElse(0);
        return largest == 0
                ? scores
                : Arrays.stream(scores).map(score -> score / largest).toArray();
    }
}
