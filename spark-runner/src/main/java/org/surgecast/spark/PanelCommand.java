package org.surgecast.spark;

import org.apache.spark.sql.SparkSession;
import org.surgecast.internal.command.CovariateOptions;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command on a panel, which Spark reads if it is Parquet. */
@Command(footer = "%nA FILE named *.parquet is read by Spark.")
abstract class PanelCommand extends Subcommand {
    @Mixin
    private PanelOptions input = new PanelOptions();

    @Mixin
    private CovariateOptions covariates = new CovariateOptions();

    Portable<ArrivalsPanel> panel(SparkSession spark) {
        ArrivalsPanel panel = notes.read(
                input,
                (address, reader) -> ParquetFiles.read(spark, address, rows -> SparkPanels.inspect(rows, reader)));
        return Portable.of(covariates.addTo(panel, notes::print));
    }
}
