package org.surgecast.panel;

import java.util.Arrays;

/** The rows that one series has been given so far, in any order, while the panel's span is still open. */
final class SeriesRows {
    private static final double ABSENT = -1;
    private static final int SPARE_YEARS = 8;

    private int offsetYear;
    private int firstRowYear;
    private double[] cells = {ABSENT};

    SeriesRows(int year) {
        offsetYear = year;
        firstRowYear = year;
    }

    /** Stores a count or NaN; returns false, and stores nothing, if the year has a row already. */
    boolean put(int year, double count) {
        if (cell(year) != ABSENT) {
            return false;
        }
        int endYear = offsetYear + cells.length;
        if (year < offsetYear) {
            resize(year - SPARE_YEARS, endYear);
        } else if (year >= endYear) {
            resize(offsetYear, year + SPARE_YEARS);
        }
        cells[year - offsetYear] = count;
        firstRowYear = Math.min(firstRowYear, year);
        return true;
    }

    ArrivalsSeries toSeries(SeriesKey key, int firstYear, int lastYear, double absentCount) {
        double[] counts = new double[lastYear - firstYear + 1];
        for (int i = 0; i < counts.length; i++) {
            double cell = cell(firstYear + i);
            counts[i] = cell == ABSENT ? absentCount : cell;
        }
        return new ArrivalsSeries(key, firstYear, firstRowYear, counts);
    }

    private double cell(int year) {
        int index = year - offsetYear;
        return index >= 0 && index < cells.length ? cells[index] : ABSENT;
    }

    private void resize(int fromYear, int toYearExclusive) {
        double[] wider = new double[toYearExclusive - fromYear];
        Arrays.fill(wider, ABSENT);
        System.arraycopy(cells, 0, wider, offsetYear - fromYear, cells.length);
        cells = wider;
        offsetYear = fromYear;
    }
}
