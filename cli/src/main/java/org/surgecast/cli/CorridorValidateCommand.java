package org.surgecast.cli;

import java.util.Locale;
import org.surgecast.corridor.CorridorScore;
import org.surgecast.corridor.CorridorValidation;
import org.surgecast.corridor.IntervalCoverage;
import org.surgecast.corridor.PersonsScore;
import org.surgecast.internal.command.CorridorFitOptions;
import org.surgecast.internal.command.ThreadOptions;
import org.surgecast.io.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "validate",
        description = "Trains on ever more periods, and scores the later ones beside persistence.",
        footer = {"%nExample:", "  surgecast corridors validate world --out validation"})
final class CorridorValidateCommand extends CorridorJob {
    @Mixin
    private ThreadOptions threadOptions = new ThreadOptions();

    @Mixin
    private CorridorFitOptions fitOptions = new CorridorFitOptions();

    @Override
    public void run() {
        CorridorValidation validation = fitOptions
                .fitter()
                .withThreads(threadOptions.threads())
                .withProgress(progress())
                .validate(read());
        Results.write(validation, folder);
        printNotes(validation.notes());
        out().printf(Locale.ROOT, "%-13s  %-11s  %9s  %9s%n", "protocol", "method", "rows", "r squared");
        validation.scores().stream().filter(score -> score.fold().isEmpty()).forEach(this::print);
        if (!validation.coverage().isEmpty()) {
            out().printf(Locale.ROOT, "%n%-9s  %7s  %7s  %7s%n", "intervals", "cases", "cover50", "cover90");
            validation.coverage().forEach(this::print);
        }
        out().printf(
                        Locale.ROOT,
                        "%nIn persons, one period ahead:%n%6s  %-15s  %9s  %6s%n",
                        "period",
                        "method",
                        "mae",
                        "mape");
        for (PersonsScore score : validation.scoresInPersons()) {
            out().printf(
                            Locale.ROOT,
                            "%6d  %-15s  %,9.1f  %5.1f%%%n",
                            score.period(),
                            score.method(),
                            score.mae(),
                            100 * score.mape());
        }
        out().println("Values of R squared are pooled over all folds but the first. Results are in " + folder + ".");
    }

    private void print(CorridorScore score) {
        out().printf(
                        Locale.ROOT,
                        "%-13s  %-11s  %,9d  %9s%n",
                        score.protocol().name().toLowerCase(Locale.ROOT),
                        score.method(),
                        score.rows(),
                        score.rSquared().isPresent()
                                ? String.format(
                                        Locale.ROOT, "%.4f", score.rSquared().getAsDouble())
                                : "-");
    }

    private void print(IntervalCoverage coverage) {
        out().printf(
                        Locale.ROOT,
                        "%-9s  %,7d  %7.3f  %7.3f%n",
                        coverage.group(),
                        coverage.cases(),
                        coverage.cover50(),
                        coverage.cover90());
    }
}
