package org.surgecast.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.PanelReader;
import org.surgecast.io.PanelReading;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The file of arrivals, and how to read it. */
final class PanelOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "Yearly arrivals by destination and origin: CSV, TSV, gzip or xlsx.")
    private Path file;

    @Option(names = "--destination-column", paramLabel = "NAME", description = "The column of destinations.")
    private @Nullable String destination;

    @Option(names = "--origin-column", paramLabel = "NAME", description = "The column of origins.")
    private @Nullable String origin;

    @Option(names = "--year-column", paramLabel = "NAME", description = "The column of years.")
    private @Nullable String year;

    @Option(names = "--count-column", paramLabel = "NAME", description = "The column of counts.")
    private @Nullable String count;

    @Option(
            names = "--year-basis",
            paramLabel = "BASIS",
            converter = BasisName.class,
            description = "The kind of year: " + BasisName.ALL + ".")
    private @Nullable YearBasis yearBasis;

    @Option(names = "--absent-as-unknown", description = "Take an absent row as unknown, not as zero.")
    private boolean absentAsUnknown;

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

    @Mixin
    private FormatOptions format = new FormatOptions();

    ArrivalsPanel read(Consumer<ReadingNote> notes) {
        return reader().read(file, notes);
    }

    PanelReading inspect() {
        return reader().inspect(file);
    }

    private PanelReader reader() {
        PanelReader reader = PanelReader.defaults().withFormat(format.format());
        reader = destination == null ? reader : reader.withDestinationColumn(destination);
        reader = origin == null ? reader : reader.withOriginColumn(origin);
        reader = year == null ? reader : reader.withYearColumn(year);
        reader = count == null ? reader : reader.withCountColumn(count);
        reader = yearPrefix == null ? reader : reader.withYearPrefix(yearPrefix);
        reader = yearBasis == null ? reader : reader.withYearBasis(yearBasis);
        reader = absentAsUnknown ? reader.withAbsentAsUnknown() : reader;
        reader = sumRepeats ? reader.withRepeatsSummed() : reader;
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

    static final class BasisName implements ITypeConverter<YearBasis> {
        static final String ALL = "calendar, fiscal or july-to-june";

        @Override
        public YearBasis convert(String given) {
            return Arrays.stream(YearBasis.values())
                    .filter(basis -> basis.name().equalsIgnoreCase(given.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("'" + given + "' is not one of " + ALL));
        }
    }
}
