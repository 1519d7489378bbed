package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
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
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The file of arrivals, and how to read it. */
public final class PanelOptions extends OptionGroup {
    private static final Set<String> OF_TEXT_AND_SHEETS =
            Set.of("--sheet", "--header-row", "--separator", "--encoding", "--decimal-mark");

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Arrivals by destination, origin and year, quarter, month or day: CSV, TSV, gzip, zip or"
                    + " xlsx. Where files overlap, the later one wins.")
    private List<Path> files;

    @Option(
            names = "--year-basis",
            paramLabel = "BASIS",
            converter = BasisName.class,
            description = "The kind of year: " + BasisName.ALL + ".")
    private @Nullable YearBasis yearBasis;

    @Option(names = "--absent-as-unknown", description = "Take an absent row as unknown, not as zero.")
    private boolean absentAsUnknown;

    @Option(
            names = "--absent-as-zero",
            description = "Take an absent row as zero, even where a large destination has none.")
    private boolean absentAsZero;

    @Mixin
    private LayoutOptions layout = new LayoutOptions();

    /** Reads Parquet, which takes Spark. */
    @FunctionalInterface
    public interface ParquetReader {
        PanelReading inspect(String address, PanelReader reader);
    }

    /** Every command that works on a panel gets it here. Only Spark's have a reader of Parquet. */
    ArrivalsPanel read(@Nullable ParquetReader parquet, Consumer<ReadingNote> notes) {
        // A Path would drop a slash of hdfs://host.
        List<String> addresses = typedParameters();
        PanelReading reading =
                parquet != null && addresses.stream().anyMatch(address -> address.matches("(?i).*\\.parquet/?"))
                        ? inspectParquet(parquet, addresses)
                        : inspect();
        reading.notes().forEach(notes);
        return reading.panel();
    }

    public PanelReading inspect() {
        return reader().inspectAll(files);
    }

    private PanelReader reader() {
        if (absentAsUnknown && absentAsZero) {
            throw new InvalidInputException("--absent-as-zero cannot be given with --absent-as-unknown");
        }
        PanelReader reader = absentAsZero ? layout.reader().withAbsentAsZero() : layout.reader();
        reader = yearBasis == null ? reader : reader.withYearBasis(yearBasis);
        return absentAsUnknown ? reader.withAbsentAsUnknown() : reader;
    }

    private PanelReading inspectParquet(ParquetReader parquet, List<String> addresses) {
        if (addresses.size() > 1) {
            throw new InvalidInputException("a Parquet panel must be the only FILE; put its parts in one folder");
        }
        given().stream()
                .map(OptionSpec::longestName)
                .filter(OF_TEXT_AND_SHEETS::contains)
                .forEach(option -> {
                    throw new InvalidInputException(option + " cannot be given with a Parquet panel");
                });
        return parquet.inspect(addresses.get(0), reader());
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
