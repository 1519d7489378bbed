package org.surgecast.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.surgecast.io.CovariateTables;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.YearlyCovariates;
import picocli.CommandLine.Option;

/** The user's own covariates for the hazard. */
public final class CovariateOptions extends OptionGroup {
    @Option(
            names = "--covariates",
            paramLabel = "FILE",
            description =
                    "A table of year, origin or destination or both, and numbers for the hazard. Repeat it for more.")
    private List<Path> files = new ArrayList<>();

    public ArrivalsPanel addTo(ArrivalsPanel panel, Consumer<ReadingNote> notes) {
        YearlyCovariates all = YearlyCovariates.none();
        for (Path file : files) {
            all = all.and(CovariateTables.read(file, TableFormat.detected(), notes));
        }
        return panel.withCovariates(all);
    }
}
