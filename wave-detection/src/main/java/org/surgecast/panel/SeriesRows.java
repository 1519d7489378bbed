package org.surgecast.panel;

import java.util.Arrays;

/** The rows that one series has been given so far, by year or by month, while the panel's span is still open. */
final class SeriesRows {
    private static final double ABSENT = -1;
    private static final int SPARE = 16;

    private int offset;
    private int first = Integer.MAX_VALUE;
    private double[] cells = {};

    /** Stores a count or NaN; returns false, and stores nothing, if that time has a row already. */
    boolean put(int time, double count) {
        if (has(time)) {
            return false;
        }
        offset = cells.length == 0 ? time : offset;
        int end = offset + cells.length;
        if (time < offset) {
            resize(time - SPARE, end);
        } else if (time >= end) {
            resize(offset, time + SPARE);
        }
        cells[time - offset] = count;
        first = Math.min(first, time);
        return true;
    }

    boolean isEmpty() {
        return cells.length == 0;
    }

    /** The earliest time with a row. */
    int first() {
        return first;
    }

    boolean has(int time) {
        return orElse(time, ABSENT) != ABSENT;
    }

    double orElse(int time, double absent) {
        int index = time - offset;
        return index >= 0 && index < cells.length && cells[index] != ABSENT ? cells[index] : absent;
    }

    private void resize(int from, int toExclusive) {
        double[] wider = new double[toExclusive - from];
        Arrays.fill(wider, ABSENT);
        System.arraycopy(cells, 0, wider, offset - from, cells.length);
        cells = wider;
        offset = from;
    }
}
