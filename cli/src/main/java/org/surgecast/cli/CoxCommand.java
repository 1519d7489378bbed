package org.surgecast.cli;

import java.util.List;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.command.SurvivalOptions;
import org.surgecast.io.Tables;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxAdvice;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.Ties;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cox",
        description = "Fits Cox's proportional hazards model to a table, and lists its coefficients as CSV.",
        footer = {
            "%nExample:",
            "  surgecast cox spells.csv --time years --event ended --covariates size,region --summary"
        })
final class CoxCommand extends Subcommand {
    @Mixin
    private SurvivalOptions input = new SurvivalOptions();

    @Option(
            names = "--covariates",
            required = true,
            split = ",",
            paramLabel = "COLUMN",
            description = "Columns of numbers, or of text for categories.")
    private List<String> covariates;

    @Option(names = "--ties", paramLabel = "METHOD", description = "efron (the default) or breslow.")
    private Ties ties = Ties.EFRON;

    @Option(
            names = "--ridge",
            paramLabel = "THETA",
            description = "A penalty on the standardised coefficients. Default: 0.")
    private double ridge;

    @Option(names = "--summary", description = "Print hazard ratios, intervals and tests to read, in place of CSV.")
    private boolean summary;

    @Override
    public void run() {
        CoxRegression fitter = CoxRegression.fitter().withTies(ties).withRidge(ridge);
        CoxFit fit = (input.isRobust() ? fitter.withRobustCovariance() : fitter).fit(read());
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
        return input.read(covariates, null, this::printNote).data();
    }

    private void printProportionality(CoxFit fit) {
        try {
            out().println("\nTest of proportional hazards\n" + fit.proportionalityTest());
        } catch (InvalidInputException untestable) {
            out().println("Note: " + untestable.getMessage());
        }
    }
}
