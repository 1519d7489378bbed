package org.surgecast.io.internal.time;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.surgecast.panel.YearBasis;

/**
 * What a cell or heading says of time: a year, a part of one, or both.
 *
 * @param year 0 if it names none
 * @param months the length of what it names: 12, 6, 3 or 1, and 1 for a day
 * @param index the half, quarter or month, from 1
 * @param day 0 if it names none
 * @param basis what the text says of its year, if anything
 */
public record Stamp(
        int year,
        int months,
        int index,
        int day,
        Form form,
        @Nullable YearBasis basis,
        Mark mark) {
    /** Says nothing, as the month "Total" does. */
    public static final Stamp ANY_TIME = ofPart(12, 0);

    /** How the text was written, as far as that bears on other cells. */
    public enum Form {
        /** The year and its part come from different cells, so the year may be fiscal. */
        APART,
        /** One cell has both, as in Nov 2020 or 2020 Q4. */
        TOGETHER,
        /** A quarter named by its months, which is the calendar's whatever the year. */
        BY_MONTHS,
        /** Such as 25/02/2020. */
        DAY_FIRST,
        /** Such as 02/25/2020. */
        MONTH_FIRST,
        /** Such as 01/02/2020, held with the month first. */
        EITHER_FIRST,
        /** Such as 2015/16, held as the year of its end. */
        SPAN,
        /** Such as 2010-11, held as a month. */
        MONTH_OR_SPAN
    }

    /** What a note beside a year says of it. */
    public enum Mark {
        NONE,
        /** A star or flag: it may be provisional. */
        DOUBTFUL,
        PARTIAL
    }

    static Stamp ofYear(int year, @Nullable YearBasis basis) {
        return new Stamp(year, 12, 0, 0, Form.APART, basis, Mark.NONE);
    }

    static Stamp ofPart(int months, int index) {
        return new Stamp(0, months, index, 0, Form.APART, null, Mark.NONE);
    }

    public boolean hasYear() {
        return year != 0;
    }

    public boolean isWholeYear() {
        return months == 12 && day == 0;
    }

    /** Whether it may be a year of data, and not a count or a code that looks like one. */
    public boolean isPlausible() {
        return year == 0 || (year >= 1500 && year <= 2300);
    }

    /** What both say together. The more exact wins, and a part that has its own year keeps it. */
    public Stamp and(Stamp other) {
        Stamp fine = other.months < months
                        || (other.months == months && other.hasYear() && !hasYear())
                        || (other.day > 0 && other.hasYear())
                ? other
                : this;
        Stamp wide = fine.equals(other) ? this : other;
        return new Stamp(
                fine.hasYear() ? fine.year : wide.year,
                fine.months,
                fine.index,
                Math.max(day, other.day),
                fine.hasYear() || wide.form != Form.SPAN ? fine.form : Form.SPAN,
                basis != null ? basis : other.basis,
                mark.compareTo(other.mark) > 0 ? mark : other.mark);
    }

    public Stamp withDayFirst() {
        return new Stamp(year, 1, /* index= */ day, /* day= */ index, Form.DAY_FIRST, basis, mark);
    }

    public Stamp asSpan() {
        return new Stamp(year + 1, 12, 0, 0, Form.SPAN, YearBasis.FISCAL, mark);
    }

    /** The same without the day, as a period of so many months. */
    public Stamp widenedTo(int length) {
        return new Stamp(year, length, length == 12 ? 0 : (index - 1) / length + 1, 0, form, basis, mark);
    }

    public Stamp marked(Mark newMark) {
        return new Stamp(year, months, index, day, form, basis, newMark);
    }

    public LocalDate date() {
        return LocalDate.of(year, index, day);
    }
}
