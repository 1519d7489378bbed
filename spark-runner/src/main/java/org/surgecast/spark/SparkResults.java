package org.surgecast.spark;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.Projection;
import org.surgecast.engine.Forecast;
import org.surgecast.internal.Checks;
import org.surgecast.io.OutputTable;
import org.surgecast.io.ProjectionWriter;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.UncertaintyShare;

/**
 * A result's tables as Datasets or Parquet, with the names, columns and values of its CSV files. An unknown number is
 * null. The rows are made on the driver. Immutable.
 */
public final class SparkResults {
    private final SortedMap<String, OutputTable> tables = new TreeMap<>();

    SparkResults(List<OutputTable> given) {
        given.forEach(table -> tables.put(table.name(), table));
    }

    /** The table {@code quantiles}, and with months {@code months} and {@code warnings}. */
    public static SparkResults of(Forecast forecast) {
        return new SparkResults(OutputTable.all(forecast).stream()
                .filter(table -> !table.name().equals("waves"))
                .toList());
    }

    /** The tables {@code scores} and {@code calibration}, and the others that the backtest has. */
    public static SparkResults of(BacktestResult backtest) {
        return new SparkResults(OutputTable.all(backtest));
    }

    /** The table {@code sensitivity}. */
    public static SparkResults ofRules(List<RuleOutcome> rules) {
        return new SparkResults(List.of(OutputTable.sensitivity(rules)));
    }

    /** The table {@code uncertainty}. */
    public static SparkResults ofShares(List<UncertaintyShare> shares) {
        return new SparkResults(List.of(OutputTable.uncertainty(shares)));
    }

    /**
     * The tables {@code world}, {@code country_totals} and {@code corridor_flows}, for projections of the same data.
     *
     * @param minFlow a corridor is listed if it reaches this in some projection and period; each origin's others are
     *     summed in one row. {@link ProjectionWriter#minFlow()} suggests one
     */
    public static SparkResults of(List<Projection> projections, double minFlow) {
        return new SparkResults(
                ProjectionWriter.of(projections).withMinFlow(minFlow).tables());
    }

    /** These tables, and those of another result in a folder within theirs. */
    SparkResults with(String folder, SparkResults inner) {
        SparkResults both = new SparkResults(List.of());
        both.tables.putAll(tables);
        inner.tables.forEach((name, table) -> both.tables.put(folder + "/" + name, table));
        return both;
    }

    /** The names of the tables, sorted. */
    public List<String> names() {
        return List.copyOf(tables.keySet());
    }

    /**
     * One of the tables.
     *
     * @throws InvalidInputException if there is no table of this name
     */
    public Dataset<Row> table(SparkSession spark, String name) {
        OutputTable table = tables.get(name);
        if (table == null) {
            throw new InvalidInputException("there is no table '" + name + "', only " + names());
        }
        return Frames.of(spark, table);
    }

    /**
     * Writes each table as {@code NAME.parquet} in a new folder, on a file system that all executors share. The folder
     * gets its name only when all are complete.
     *
     * @throws InvalidInputException if the folder is there already, or cannot be made
     */
    public void write(SparkSession spark, String folder) {
        Path place = newPlace(spark, folder);
        Path draft = new Path(place.getParent(), ".surgecast-" + UUID.randomUUID() + ".part");
        try {
            FileSystem files = filesOf(spark, place);
            Runnable discard = () -> discard(files, draft);
            // Hadoop runs its hooks by priority: this one after Spark has stopped its tasks, and before files close.
            ShutdownHookManager hooks = ShutdownHookManager.get();
            hooks.addShutdownHook(discard, FileSystem.SHUTDOWN_HOOK_PRIORITY + 1);
            try {
                for (String name : names()) {
                    table(spark, name).write().parquet(new Path(draft, name + ".parquet").toString());
                }
                // A rename onto a folder that has appeared meanwhile would move the draft into it.
                if (!files.rename(draft, newPlace(spark, folder))) {
                    throw new InvalidInputException("cannot write " + folder + ": its draft could not be renamed");
                }
            } finally {
                if (!hooks.isShutdownInProgress()) {
                    try {
                        discard.run();
                    } finally {
                        hooks.removeShutdownHook(discard);
                    }
                }
            }
        } catch (IOException failure) {
            throw new InvalidInputException("cannot write " + folder + ": " + failure, failure);
        }
    }

    private static void discard(FileSystem files, Path draft) {
        try {
            files.delete(draft, true);
        } catch (IOException failure) {
            throw new InvalidInputException("cannot delete " + draft + ": " + failure, failure);
        }
    }

    /** The folder's full path, which must be free. */
    static Path newPlace(SparkSession spark, String folder) {
        Path place = new Path(Checks.notBlank("the folder for the results", folder));
        try {
            FileSystem files = filesOf(spark, place);
            if (files.exists(place)) {
                throw new InvalidInputException(folder + " is there already; give a new folder for the results");
            }
            return files.makeQualified(place);
        } catch (IOException failure) {
            throw new InvalidInputException("cannot write " + folder + ": " + failure, failure);
        }
    }

    private static FileSystem filesOf(SparkSession spark, Path place) throws IOException {
        return place.getFileSystem(spark.sessionState().newHadoopConf());
    }
}
