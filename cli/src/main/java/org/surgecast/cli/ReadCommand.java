package org.surgecast.cli;

import java.util.List;
import java.util.Locale;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.io.PanelReading;
import org.surgecast.panel.YearBasis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "read",
        description = "Lists a file's panel as CSV, with notes on what was summed, skipped and assumed.",
        footer = {
            "%nExamples:",
            "  surgecast read download.csv > arrivals.csv",
            "  surgecast read 2023.csv 2024.csv --by month",
            "  surgecast read yearbook.xlsx --sheet \"Table 14\"",
            "  surgecast read migr_asyappctza.tsv.gz --where applicant=FRST"
        })
final class ReadCommand extends Subcommand {
    @Mixin
    private PanelOptions input = new PanelOptions();

    @Option(
            names = "--by",
            paramLabel = "PERIOD",
            description = "List by year (the default) or by month. Quarters count as months.")
    private String by = "year";

    @Override
    public void run() {
        if (!by.matches("year|month|quarter")) {
            throw new InvalidInputException("--by must be year or month, but is '" + by + "'");
        }
        PanelReading reading = input.inspect();
        reading.notes().forEach(this::printNote);
        if (by.equals("year")) {
            reading.writeCsv(out());
        } else {
            reading.writeCsvByMonth(out());
        }
        YearBasis basis = reading.panel().yearBasis();
        if (basis != YearBasis.CALENDAR) {
            printNotes(List.of("this CSV does not hold the year basis; read it with --year-basis "
                    + basis.name().toLowerCase(Locale.ROOT)));
        }
    }
}
