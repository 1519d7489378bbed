package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.PanelReader;
import org.surgecast.io.PanelReading;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.YearBasis;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The file of arrivals, and how to read it. */
public final class PanelOptions extends OptionGroup {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "Yearly arrivals by destination and origin: CSV, TSV, gzip or xlsx.")
    private Path file;

    @Option(
            names = "--year-basis",
            paramLabel = "BASIS",
            converter = BasisName.class,
            description = "The kind of year: " + BasisName.ALL + ".")
    private @Nullable YearBasis yearBasis;

    @Option(names = "--absent-as-unknown", description = "Take an absent row as unknown, not as zero.")
    private boolean absentAsUnknown;

    @Mixin
    private LayoutOptions layout = new LayoutOptions();

    /** Reads Parquet, which takes Spark. */
    @FunctionalInterface
    public interface ParquetReader {
        ArrivalsPanel read(String address, PanelBuilder into);
    }

    /** Every command that works on a panel gets it here. Only Spark's have a reader of Parquet. */
    ArrivalsPanel read(@Nullable ParquetReader parquet, Consumer<ReadingNote> notes) {
        // A Path would drop a slash of hdfs://host.
        String address = typedParameters().get(0);
        return parquet != null && address.matches("(?i).*\\.parquet/?")
                ? readParquet(parquet, address)
                : reader().read(file, notes);
    }

    public PanelReading inspect() {
        return reader().inspect(file);
    }

    private PanelReader reader() {
        PanelReader reader = layout.reader();
        reader = yearBasis == null ? reader : reader.withYearBasis(yearBasis);
        return absentAsUnknown ? reader.withAbsentAsUnknown() : reader;
    }

    private ArrivalsPanel readParquet(ParquetReader parquet, String address) {
        layout.refuseBeside("a Parquet panel, whose layout is fixed");
        PanelBuilder builder = ArrivalsPanel.builder();
        builder = yearBasis == null ? builder : builder.yearBasis(yearBasis);
        return parquet.read(address, absentAsUnknown ? builder.absentAsUnknown() : builder);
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
