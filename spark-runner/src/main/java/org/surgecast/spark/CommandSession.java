package org.surgecast.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** The session of the command, which reports its own failures. */
final class CommandSession {
    private static final String LOG_LEVEL = "spark.log.level";

    private CommandSession() {}

    static SparkSession start() {
        // Otherwise a task that is out of memory ends its JVM, and the driver is not told why.
        SparkConf settings = new SparkConf().setIfMissing("spark.executor.killOnFatalError.depth", "0");
        boolean usersLog = settings.contains(LOG_LEVEL) || SparkLog.isSetByUser();
        if (!usersLog) {
            SparkLog.quieten();
        }
        return SparkSession.builder().config(settings).getOrCreate();
    }
}
