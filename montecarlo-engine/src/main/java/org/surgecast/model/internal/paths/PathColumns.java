package org.surgecast.model.internal.paths;

import java.util.Arrays;
import org.surgecast.internal.counts.Vectorised;
import org.surgecast.model.internal.baseline.NextYearColumns;
import org.surgecast.model.internal.baseline.SeriesColumns;
import org.surgecast.model.internal.baseline.SeriesState;
import org.surgecast.model.internal.baseline.YearLaw;

/**
 * Paths of one series that move together, as {@linkplain Vectorised columns}. A path is known by its place. Mutable.
 */
final class PathColumns {
    final SeriesColumns series;
    final NextYearColumns next;
    final Path[] paths;

    /** The number that the owner knows each path by. */
    final int[] draws;

    /** The uniform number that picks this year's count. */
    final double[] chances;

    final double[] counts;

    /** What is added to the level at that chance, and the bounds that the count is then held within. */
    final double[] shifts;

    final double[] floors;
    final double[] caps;

    /** A count below this changes nothing in the path's waves. It is 0 for a path that needs steering. */
    final double[] quietBelow;

    PathColumns(int capacity) {
        series = new SeriesColumns(capacity);
        next = new NextYearColumns(capacity);
        paths = new Path[capacity];
        draws = new int[capacity];
        chances = new double[capacity];
        counts = new double[capacity];
        shifts = new double[capacity];
        floors = new double[capacity];
        caps = new double[capacity];
        quietBelow = new double[capacity];
    }

    int size() {
        return series.size();
    }

    /** Adds copies of one path, whose draws the caller sets. */
    void add(SeriesState state, Path path, double bar, int copies) {
        for (int place = size(); place < size() + copies; place++) {
            if (paths[place] == null) {
                paths[place] = path.duplicate();
            } else {
                paths[place].copy(path);
            }
        }
        Arrays.fill(quietBelow, size(), size() + copies, bar);
        series.add(state, copies);
    }

    /** Between years, drops a path. The last one takes its place. */
    void remove(int place) {
        int last = size() - 1;
        paths[place].copy(paths[last]);
        draws[place] = draws[last];
        quietBelow[place] = quietBelow[last];
        series.remove(place);
    }

    /** Begins a year in which each count is the moving baseline's, unless it is steered. */
    void begin(YearLaw law) {
        next.set(law, series);
        Arrays.fill(shifts, 0, size(), 0);
        Arrays.fill(floors, 0, size(), 0);
        Arrays.fill(caps, 0, size(), Double.POSITIVE_INFINITY);
    }

    void drawCounts() {
        next.quantiles(chances, shifts, counts);
        int size = size();
        for (int place = 0; place < size; place++) {
            counts[place] = Math.max(floors[place], Math.min(caps[place], counts[place]));
        }
    }
}
