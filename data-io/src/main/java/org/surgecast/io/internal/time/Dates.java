package org.surgecast.io.internal.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells what a file's dates stand for, and whether they reach the ends of their first and last months. */
public final class Dates {
    private Dates() {}

    /**
     * The months that each date names, or 0 if they are days. Dates name periods if they all keep to one day of the
     * month, or to its first and last. One a year is then yearly data, and one every three months quarterly.
     */
    public static int monthsEach(Collection<LocalDate> dates) {
        Set<Integer> days = dates.stream()
                .map(date -> date.getDayOfMonth() == date.lengthOfMonth() ? 1 : date.getDayOfMonth())
                .collect(Collectors.toSet());
        int[] months = dates.stream()
                .mapToInt(date -> 12 * date.getYear() + date.getMonthValue() - 1)
                .distinct()
                .sorted()
                .toArray();
        if (days.size() > 1 || (months.length == 1 && !days.contains(1))) {
            return 0;
        }
        for (int length : new int[] {12, 6, 3}) {
            boolean even = Arrays.stream(months).allMatch(month -> (month - months[0]) % length == 0);
            boolean atAnEnd = length == 12 || months[0] % length == 0 || months[0] % length == length - 1;
            if (months.length > 1 && even && atAnEnd) {
                return length;
            }
        }
        return 1;
    }

    /** The first or last month, or both, where more days are lacking at the edge than usually pass between dates. */
    public static Set<YearMonth> cutShort(NavigableSet<LocalDate> dates) {
        long[] days = dates.stream().mapToLong(LocalDate::toEpochDay).toArray();
        if (days.length < 2) {
            return Set.of();
        }
        long[] steps = IntStream.range(1, days.length)
                .mapToLong(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
        long usual = steps[steps.length * 9 / 10];
        Set<YearMonth> months = new TreeSet<>();
        if (dates.first().getDayOfMonth() - 1 >= usual) {
            months.add(YearMonth.from(dates.first()));
        }
        if (dates.last().lengthOfMonth() - dates.last().getDayOfMonth() >= usual) {
            months.add(YearMonth.from(dates.last()));
        }
        return months;
    }
}
