package org.surgecast.model.internal.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.surgecast.internal.counts.Vectorised;

/**
 * The {@link SeriesState}s of many paths that have seen as many years, as {@linkplain Vectorised columns}. A path is
 * known by its place in them. Mutable.
 */
public final class SeriesColumns {
    final double[] count;
    final double[] level;
    final double[] recentLevel;
    final double[] longLevel;
    final double[] swing;
    final double[] absence;

    private final double[] nextLevel;
    private double startGain;
    private int size;

    public SeriesColumns(int capacity) {
        count = new double[capacity];
        level = new double[capacity];
        recentLevel = new double[capacity];
        longLevel = new double[capacity];
        swing = new double[capacity];
        absence = new double[capacity];
        nextLevel = new double[capacity];
    }

    public int size() {
        return size;
    }

    public double count(int path) {
        return count[path];
    }

    public void clear() {
        size = 0;
    }

    /** Adds paths that are all in one state. */
    public void add(SeriesState state, int paths) {
        int from = size;
        size += paths;
        Arrays.fill(count, from, size, state.count);
        Arrays.fill(level, from, size, state.level);
        Arrays.fill(recentLevel, from, size, state.recentLevel);
        Arrays.fill(longLevel, from, size, state.longLevel);
        Arrays.fill(swing, from, size, state.swing);
        Arrays.fill(absence, from, size, state.absence);
        startGain = state.startGain;
    }

    /** The last path takes this one's place. */
    public void remove(int path) {
        size--;
        for (double[] column : List.of(count, level, recentLevel, longLevel, swing, absence)) {
            column[path] = column[size];
        }
    }

    /** As {@link SeriesState#observe}, with a count for each path. */
    public void observe(double[] counts) {
        System.arraycopy(counts, 0, count, 0, size);
        for (int i = 0; i < size; i++) {
            nextLevel[i] = SeriesState.levelOf(counts[i]);
        }
        observeSwings(SeriesState.swingGain(startGain));
        follow(recentLevel, Math.max(startGain, SeriesState.RECENT_GAIN));
        follow(longLevel, Math.max(startGain, SeriesState.LONG_GAIN));
        observeAbsence(Math.max(startGain, SeriesState.SWING_GAIN));
        System.arraycopy(nextLevel, 0, level, 0, size);
        startGain = SeriesState.nextStartGain(startGain);
    }

    /** As {@link SeriesState#gapTo}. */
    void gapsTo(double[] otherLevel, double[] into) {
        for (int i = 0; i < size; i++) {
            into[i] = SeriesState.limit(otherLevel[i] - level[i]);
        }
    }

    void volatilities(double[] into) {
        for (int i = 0; i < size; i++) {
            into[i] = SeriesState.volatilityAt(swing[i]);
        }
    }

    /** Any formula, path by path, which is several times slower. */
    void each(ToDoubleFunction<SeriesState> formula, double[] into) {
        SeriesState state = new SeriesState();
        for (int i = 0; i < size; i++) {
            state.count = count[i];
            state.level = level[i];
            state.recentLevel = recentLevel[i];
            state.longLevel = longLevel[i];
            state.swing = swing[i];
            state.absence = absence[i];
            into[i] = formula.applyAsDouble(state);
        }
    }

    private void observeSwings(double gain) {
        for (int i = 0; i < size; i++) {
            swing[i] += gain * (SeriesState.swingOf(nextLevel[i] - level[i]) - swing[i]);
        }
    }

    private void follow(double[] mean, double gain) {
        for (int i = 0; i < size; i++) {
            mean[i] += gain * (nextLevel[i] - mean[i]);
        }
    }

    private void observeAbsence(double gain) {
        for (int i = 0; i < size; i++) {
            absence[i] += gain * (1 - Vectorised.isPositive(count[i]) - absence[i]);
        }
    }
}
