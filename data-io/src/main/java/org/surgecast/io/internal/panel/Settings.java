package org.surgecast.io.internal.panel;

import java.time.Month;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.internal.Checks;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;

/** What the user has said about a file. A public reader changes a fresh copy, and never after that. */
public final class Settings {
    public final Map<Role, String> columns = new EnumMap<>(Role.class);
    public final List<RowFilter.Condition> conditions = new ArrayList<>();
    public final List<String> keptNames = new ArrayList<>();
    public final List<String> summedColumns = new ArrayList<>();
    public TableFormat format = TableFormat.detected();
    public @Nullable String yearPrefix;
    public @Nullable YearBasis yearBasis;
    int firstYear = ArrivalsPanel.MIN_YEAR;
    int lastYear = ArrivalsPanel.MAX_YEAR;
    public boolean absentUnknown;
    public boolean absentZero;
    public boolean sumRepeats;
    public boolean partYearsWhole;
    public @Nullable Month firstMonthOfYear;
    public @Nullable Boolean dayFirst;

    public void keepYears(int first, int lastInclusive) {
        lastYear = Checks.atLeast("the last year to keep", lastInclusive, first);
        firstYear = first;
    }

    boolean keeps(int year) {
        return year >= firstYear && year <= lastYear;
    }

    /** Whether the user has named this heading as the column of some role. */
    boolean names(String heading) {
        return columns.containsValue(heading);
    }

    /** A copy with one change. */
    public Settings with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.columns.putAll(columns);
        copy.conditions.addAll(conditions);
        copy.keptNames.addAll(keptNames);
        copy.summedColumns.addAll(summedColumns);
        copy.format = format;
        copy.yearPrefix = yearPrefix;
        copy.yearBasis = yearBasis;
        copy.firstYear = firstYear;
        copy.lastYear = lastYear;
        copy.absentUnknown = absentUnknown;
        copy.absentZero = absentZero;
        copy.sumRepeats = sumRepeats;
        copy.partYearsWhole = partYearsWhole;
        copy.firstMonthOfYear = firstMonthOfYear;
        copy.dayFirst = dayFirst;
        change.accept(copy);
        return copy;
    }
}
