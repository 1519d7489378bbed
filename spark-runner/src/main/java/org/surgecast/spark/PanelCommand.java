package org.surgecast.spark;

import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.command.CovariateOptions;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command on a panel, which Spark reads if it is Parquet. */
@Command(footer = "%nA FILE named *.parquet is read by Spark. It has destination, origin, year and arrivals.")
abstract class PanelCommand extends Subcommand {
    @Mixin
    private PanelOptions input = new PanelOptions();

    @Mixin
    private CovariateOptions covariates = new CovariateOptions();

    Portable<ArrivalsPanel> panel(SparkSession spark) {
        return Portable.of(covariates.addTo(
                notes.read(input, (address, into) -> readParquet(spark, address, into)), notes::print));
    }

    private static ArrivalsPanel readParquet(SparkSession spark, String address, PanelBuilder into) {
        try {
            return SparkPanels.read(spark.read().parquet(address), into);
        } catch (Exception failure) { // Spark throws checked exceptions without declaring them.
            if (failure instanceof AnalysisException || failure instanceof InvalidInputException) {
                throw new InvalidInputException(address + ": " + failure.getMessage(), failure);
            }
            throw failure;
        }
    }
}
