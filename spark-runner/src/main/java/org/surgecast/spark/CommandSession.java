package org.surgecast.spark;

import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.filter.AbstractFilter;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** The command's session, set up so that a failure reaches the command, and Spark's log does not bury its words. */
final class CommandSession {
    private static final String DEFAULT_LOG_PROFILE = "org/apache/spark/log4j2-defaults.properties";

    /** These log the stack of each failure that is also thrown, or warn of what does not matter here. */
    private static final List<String> SILENCED = List.of(
            "org.apache.spark.executor.Executor",
            "org.apache.spark.scheduler.TaskSetManager",
            "org.apache.spark.sql.execution",
            "org.apache.spark.util.Utils",
            "org.apache.hadoop.util.NativeCodeLoader");

    private CommandSession() {}

    static SparkSession start() {
        // Otherwise a task that is out of memory ends its JVM, and the driver is not told why.
        SparkConf settings = new SparkConf().setIfMissing("spark.executor.killOnFatalError.depth", "0");
        if (!usersSetTheLog(settings)) {
            // Warnings stay, such as that no executor has been granted.
            Configurator.setRootLevel(Level.WARN);
            SILENCED.forEach(logger -> Configurator.setLevel(logger, Level.OFF));
            LoggerContext.getContext(false).getConfiguration().getRootLogger().addFilter(new LateReports());
        }
        return SparkSession.builder().config(settings).getOrCreate();
    }

    private static boolean usersSetTheLog(SparkConf settings) {
        // Spark loads its profile on first use, which would undo any change made before.
        settings.initializeLogIfNecessary(/* isInterpreter= */ false, /* silent= */ true);
        String profile = LoggerContext.getContext(false)
                .getConfiguration()
                .getConfigurationSource()
                .getLocation();
        return settings.contains("spark.log.level") || !String.valueOf(profile).endsWith(DEFAULT_LOG_PROFILE);
    }

    /** After a failure, a task may outlast the session. The stopped scheduler refuses its report, and logs a stack. */
    private static final class LateReports extends AbstractFilter {
        @Override
        public Result filter(LogEvent event) {
            boolean late = event.getThrown() instanceof RejectedExecutionException
                    && event.getLoggerName().startsWith("org.apache.spark.scheduler.");
            return late ? Result.DENY : Result.NEUTRAL;
        }
    }
}
