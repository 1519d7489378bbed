package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.SurvivalReader;
import org.surgecast.io.SurvivalReport;
import org.surgecast.io.table.ReadingNote;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A table of durations, and the roles of its columns. */
public final class SurvivalOptions extends OptionGroup {
    @Parameters(index = "0", paramLabel = "FILE", description = "A table with a row for each spell, or part of one.")
    private Path file;

    @Option(names = "--time", required = true, paramLabel = "COLUMN", description = "When the row ends.")
    private String time;

    @Option(names = "--event", required = true, paramLabel = "COLUMN", description = "1 for an event, 0 if censored.")
    private String event;

    @Option(
            names = "--event-value",
            paramLabel = "TEXT",
            description = "The value of --event that is the event. All others are censored.")
    private @Nullable String eventValue;

    @Option(names = "--drop-missing", description = "Leave out rows with a missing value in a column that is used.")
    private boolean dropMissing;

    @Option(names = "--offset", paramLabel = "COLUMN", description = "A term whose coefficient is fixed at 1.")
    private @Nullable String offset;

    @Option(
            names = "--categorical",
            paramLabel = "COLUMN[=REFERENCE]",
            description = "Take a column's cells as levels, even numbers. Repeat it for more columns.")
    private @Nullable List<String> categorical;

    @Option(names = "--entry", paramLabel = "COLUMN", description = "The row is at risk only after this time.")
    private @Nullable String entry;

    @Option(
            names = "--strata",
            split = ",",
            paramLabel = "COLUMN",
            description = "Each combination of levels has its own baseline hazard.")
    private @Nullable List<String> strata;

    @Option(
            names = "--weights",
            paramLabel = "COLUMN",
            description = "Frequencies. For sampling weights, add --robust.")
    private @Nullable String weights;

    @Option(names = "--cluster", paramLabel = "COLUMN", description = "Give robust errors over these groups of rows.")
    private @Nullable String cluster;

    @Option(names = "--robust", description = "Give robust errors over rows, if there is no --cluster.")
    private boolean robust;

    @Mixin
    private FormatOptions format = new FormatOptions();

    public boolean isRobust() {
        return robust || cluster != null;
    }

    public SurvivalReport read(List<String> covariates, @Nullable String group, Consumer<ReadingNote> notes) {
        SurvivalReader reader = SurvivalReader.of(time, event).withCovariates(covariates);
        for (String declaration : categorical == null ? List.<String>of() : categorical) {
            String[] parts = declaration.split("=", 2);
            reader = parts.length == 1 ? reader.withCategorical(parts[0]) : reader.withCategorical(parts[0], parts[1]);
        }
        reader = eventValue == null ? reader : reader.withEventValue(eventValue);
        reader = dropMissing ? reader.withMissingDropped() : reader;
        reader = entry == null ? reader : reader.withEntry(entry);
        reader = strata == null ? reader : reader.withStrata(strata);
        reader = weights == null ? reader : reader.withWeights(weights);
        reader = offset == null ? reader : reader.withOffset(offset);
        reader = cluster == null ? reader : reader.withClusters(cluster);
        reader = group == null ? reader : reader.withGroups(group);
        return reader.withFormat(format.format()).readReport(file, notes);
    }
}
