package org.surgecast.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.command.FormatOptions;
import org.surgecast.io.SurvivalReader;
import org.surgecast.io.Tables;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxAdvice;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.Ties;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "cox",
        description = "Fits Cox's proportional hazards model to a table, and lists its coefficients as CSV.",
        footer = {
            "%nExample:",
            "  surgecast cox spells.csv --time years --event ended --covariates size,region --summary"
        })
final class CoxCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A table with a row for each spell, or part of one.")
    private Path file;

    @Option(names = "--time", required = true, paramLabel = "COLUMN", description = "When the row ends.")
    private String time;

    @Option(names = "--event", required = true, paramLabel = "COLUMN", description = "1 for an event, 0 if censored.")
    private String event;

    @Option(
            names = "--covariates",
            required = true,
            split = ",",
            paramLabel = "COLUMN",
            description = "Columns of numbers, or of text for categories.")
    private List<String> covariates;

    @Option(
            names = "--categorical",
            paramLabel = "COLUMN[=REFERENCE]",
            description = "Take a column's cells as levels, even numbers. Repeat it for more columns.")
    private @Nullable List<String> categorical;

    @Option(names = "--entry", paramLabel = "COLUMN", description = "The row is at risk only after this time.")
    private @Nullable String entry;

    @Option(names = "--strata", paramLabel = "COLUMN", description = "Each level has its own baseline hazard.")
    private @Nullable String strata;

    @Option(
            names = "--weights",
            paramLabel = "COLUMN",
            description = "Frequencies. For sampling weights, add --robust.")
    private @Nullable String weights;

    @Option(names = "--cluster", paramLabel = "COLUMN", description = "Give robust errors over these groups of rows.")
    private @Nullable String cluster;

    @Option(names = "--robust", description = "Give robust errors over rows, if there is no --cluster.")
    private boolean robust;

    @Option(names = "--ties", paramLabel = "METHOD", description = "efron (the default) or breslow.")
    private Ties ties = Ties.EFRON;

    @Option(
            names = "--ridge",
            paramLabel = "THETA",
            description = "A penalty on the standardised coefficients. Default: 0.")
    private double ridge;

    @Option(names = "--summary", description = "Print hazard ratios, intervals and tests to read, in place of CSV.")
    private boolean summary;

    @Mixin
    private FormatOptions format = new FormatOptions();

    @Override
    public void run() {
        CoxRegression fitter = CoxRegression.fitter().withTies(ties).withRidge(ridge);
        CoxFit fit = (robust || cluster != null ? fitter.withRobustCovariance() : fitter).fit(read());
        if (summary) {
            out().println(fit);
            printProportionality(fit);
        } else {
            Tables.writeCoefficients(fit.table(), out());
            printNotes(fit.advice().stream().map(CoxAdvice::message).toList());
        }
    }

    private SurvivalData read() {
        if (covariates.isEmpty()) {
            throw new InvalidInputException("--covariates must name one or more columns");
        }
        SurvivalReader reader = SurvivalReader.of(time, event).withCovariates(covariates);
        for (String declaration : categorical == null ? List.<String>of() : categorical) {
            String[] parts = declaration.split("=", 2);
            reader = parts.length == 1 ? reader.withCategorical(parts[0]) : reader.withCategorical(parts[0], parts[1]);
        }
        reader = entry == null ? reader : reader.withEntry(entry);
        reader = strata == null ? reader : reader.withStrata(strata);
        reader = weights == null ? reader : reader.withWeights(weights);
        reader = cluster == null ? reader : reader.withClusters(cluster);
        return reader.withFormat(format.format()).read(file, this::printNote);
    }

    private void printProportionality(CoxFit fit) {
        try {
            out().println("\nTest of proportional hazards\n" + fit.proportionalityTest());
        } catch (InvalidInputException untestable) {
            out().println("Note: " + untestable.getMessage());
        }
    }
}
