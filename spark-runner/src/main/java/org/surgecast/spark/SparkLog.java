package org.surgecast.spark;

import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.DefaultConfiguration;

/** Keeps Spark's default log from burying the command's own notes and refusals. */
final class SparkLog {
    private static final String DEFAULTS = "org/apache/spark/log4j2-defaults.properties";

    /** These log each failure that they also throw, with its stack, or warn of what does not matter here. */
    private static final List<String> SILENCED = List.of(
            "org.apache.spark.executor.Executor",
            "org.apache.spark.scheduler.TaskSetManager",
            "org.apache.spark.sql.execution",
            "org.apache.spark.util.Utils",
            "org.apache.hadoop.util.NativeCodeLoader");

    private SparkLog() {}

    static boolean isSetByUser() {
        var configuration = LoggerContext.getContext(false).getConfiguration();
        String source = String.valueOf(configuration.getConfigurationSource().getLocation());
        return !(configuration instanceof DefaultConfiguration) && !source.endsWith(DEFAULTS);
    }

    /** Leaves warnings, such as that no executor has been granted or that one was lost. */
    static void quieten() {
        Configurator.setRootLevel(Level.WARN);
        SILENCED.forEach(logger -> Configurator.setLevel(logger, Level.OFF));
    }
}
