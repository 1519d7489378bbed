package org.surgecast.internal.command;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.io.PanelReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a table of text or a workbook holds the arrivals, if detection is not enough. */
final class LayoutOptions extends OptionGroup {
    @Option(names = "--destination-column", paramLabel = "NAME", description = "The column of destinations.")
    private @Nullable String destination;

    @Option(names = "--origin-column", paramLabel = "NAME", description = "The column of origins.")
    private @Nullable String origin;

    @Option(names = "--year-column", paramLabel = "NAME", description = "The column of years.")
    private @Nullable String year;

    @Option(names = "--count-column", paramLabel = "NAME", description = "The column of counts.")
    private @Nullable String count;

    @Option(
            names = "--year-prefix",
            paramLabel = "TEXT",
            description = "Read the columns headed by this text and a year.")
    private @Nullable String yearPrefix;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=TEXT",
            description = "Keep only these rows; with != leave them out. Repeat it for more.")
    private List<String> conditions = new ArrayList<>();

    @Option(names = "--keep-years", paramLabel = "A-B", description = "Read only these years.")
    private @Nullable String keptYears;

    @Option(names = "--keep-name", paramLabel = "NAME", description = "Read this region as a place of its own.")
    private List<String> keptNames = new ArrayList<>();

    @Option(names = "--sum-over", paramLabel = "COLUMN", description = "Add up the rows that differ in this column.")
    private List<String> summedColumns = new ArrayList<>();

    @Option(names = "--sum-repeats", description = "Add up the rows of one key that no column tells apart.")
    private boolean sumRepeats;

    @Option(names = "--first-month", paramLabel = "1-12", description = "The month with which a fiscal year starts.")
    private @Nullable Integer firstMonth;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "How to read 01/02/2020: day-first or month-first.")
    private @Nullable String dateOrder;

    @Option(names = "--part-years-as-whole", description = "Read a year that the file calls partial as whole.")
    private boolean partYearsWhole;

    @Mixin
    private FormatOptions format = new FormatOptions();

    PanelReader reader() {
        PanelReader reader = PanelReader.defaults().withFormat(format.format());
        reader = destination == null ? reader : reader.withDestinationColumn(destination);
        reader = origin == null ? reader : reader.withOriginColumn(origin);
        reader = year == null ? reader : reader.withYearColumn(year);
        reader = count == null ? reader : reader.withCountColumn(count);
        reader = yearPrefix == null ? reader : reader.withYearPrefix(yearPrefix);
        reader = sumRepeats ? reader.withRepeatsSummed() : reader;
        reader = partYearsWhole ? reader.withPartYearsAsWhole() : reader;
        reader = firstMonth == null
                ? reader
                : reader.withFirstMonthOfYear(Month.of(Checks.between("--first-month", firstMonth, 1, 12)));
        if (dateOrder != null && !dateOrder.matches("(day|month)-first")) {
            throw new InvalidInputException(
                    "--date-order must be day-first or month-first, but is '" + dateOrder + "'");
        }
        reader = dateOrder == null ? reader : reader.withDayFirst(dateOrder.startsWith("day"));
        if (keptYears != null) {
            YearRange years = YearRange.parse("--keep-years", keptYears);
            reader = reader.withKeptYears(years.first(), years.last());
        }
        for (String condition : conditions) {
            reader = where(reader, condition);
        }
        for (String name : keptNames) {
            reader = reader.withKeptName(name);
        }
        for (String column : summedColumns) {
            reader = reader.withSumOver(column);
        }
        return reader;
    }

    private static PanelReader where(PanelReader reader, String condition) {
        int equals = condition.indexOf('=');
        if (equals < 1) {
            throw new InvalidInputException("--where must be COLUMN=TEXT or COLUMN!=TEXT, but is '" + condition + "'");
        }
        String text = condition.substring(equals + 1);
        return condition.charAt(equals - 1) == '!'
                ? reader.whereNot(condition.substring(0, equals - 1), text)
                : reader.where(condition.substring(0, equals), text);
    }
}
