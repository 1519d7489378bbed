package org.surgecast.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.PanelReader;
import org.surgecast.io.Panels;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearBasis;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file of arrivals, and how to read it. */
final class PanelOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "Yearly arrivals by destination and origin.")
    private Path file;

    @Option(names = "--destination-column", paramLabel = "NAME", description = "The column of destinations.")
    private @Nullable String destination;

    @Option(names = "--origin-column", paramLabel = "NAME", description = "The column of origins.")
    private @Nullable String origin;

    @Option(names = "--year-column", paramLabel = "NAME", description = "The column of years.")
    private @Nullable String year;

    @Option(names = "--count-column", paramLabel = "NAME", description = "The column of counts.")
    private @Nullable String count;

    @Option(names = "--year-basis", paramLabel = "BASIS", description = "calendar, fiscal or july_to_june.")
    private @Nullable YearBasis yearBasis;

    @Option(names = "--absent-as-unknown", description = "Take an absent row as unknown, not as zero.")
    private boolean absentAsUnknown;

    ArrivalsPanel read() {
        PanelReader reader = Panels.reader();
        reader = destination == null ? reader : reader.withDestinationColumn(destination);
        reader = origin == null ? reader : reader.withOriginColumn(origin);
        reader = year == null ? reader : reader.withYearColumn(year);
        reader = count == null ? reader : reader.withCountColumn(count);
        reader = yearBasis == null ? reader : reader.withYearBasis(yearBasis);
        reader = absentAsUnknown ? reader.withAbsentAsUnknown() : reader;
        return reader.read(file);
    }
}
