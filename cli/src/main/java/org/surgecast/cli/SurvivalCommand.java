package org.surgecast.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.command.RegressionOptions;
import org.surgecast.internal.command.SurvivalOptions;
import org.surgecast.io.Models;
import org.surgecast.io.Results;
import org.surgecast.io.SurvivalReport;
import org.surgecast.survival.regression.RegressionFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "survival",
        description = "Writes survival curves by group, a regression and its checks, with a report.",
        footer = {"%nExample:", "  surgecast survival spells.csv --time years --event ended --group region --out out"})
final class SurvivalCommand extends Subcommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path folder;

    @Option(
            names = "--covariates",
            split = ",",
            paramLabel = "COLUMN",
            description = "Columns of numbers, or of text for categories.")
    private @Nullable List<String> covariates;

    @Option(names = "--group", paramLabel = "COLUMN", description = "Give each level a curve, and compare them.")
    private @Nullable String group;

    @Option(names = "--save-model", paramLabel = "FILE", description = "Also save the fitted model, as JSON.")
    private @Nullable Path modelFile;

    @Mixin
    private RegressionOptions regression = new RegressionOptions();

    @Mixin
    private SurvivalOptions input = new SurvivalOptions();

    @Override
    public void run() {
        regression.check();
        if (modelFile != null && isResult(modelFile)) {
            throw new InvalidInputException("--save-model must not be --out, or a result's file in it");
        }
        SurvivalReport report = input.read(covariates == null ? List.of() : covariates, group, this::printNote);
        // Curves alone need no fit, and can be drawn where none exists, as without events.
        if (covariates != null || modelFile != null || !regression.given().isEmpty()) {
            RegressionFit fit = regression.fit(report.data(), input.isRobust());
            report = report.withFit(fit);
            if (modelFile != null) {
                Models.saveSurvival(fit.model(), modelFile);
            }
        }
        printNotes(report.write(folder));
        out().println("Wrote coefficients.csv, curves.csv and report.html to " + folder);
    }

    private boolean isResult(Path file) {
        Path place = file.toAbsolutePath().normalize();
        Path results = folder.toAbsolutePath().normalize();
        return place.equals(results)
                || Results.fileNames().stream().map(results::resolve).anyMatch(place::equals);
    }
}
