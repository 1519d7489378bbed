package org.surgecast.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.surgecast.InvalidInputException;

/** Opens Parquet that a user names, and words Spark's complaints about it as one line of bad input. */
final class ParquetFiles {
    private static final int DEEPEST_CAUSE = 20;

    private ParquetFiles() {}

    static <T> T read(SparkSession spark, String address, Function<Dataset<Row>, T> reader) {
        try {
            return reader.apply(spark.read().parquet(address));
        } catch (Exception failure) { // Spark throws checked exceptions without declaring them.
            List<Throwable> causes = causesOf(failure);
            if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
                throw failure;
            }
            if (causes.stream().anyMatch(cause -> hasCondition(cause, "PATH_NOT_FOUND"))) {
                throw new InvalidInputException(address + ": there is no such file", failure);
            }
            if (causes.stream().anyMatch(ParquetFiles::blamesAFile)) {
                throw new InvalidInputException(
                        address + ": it cannot be read as Parquet, and may be damaged or cut short; copy or write it"
                                + " again (" + firstLineOf(causes.get(causes.size() - 1)) + ")",
                        failure);
            }
            if (failure instanceof AnalysisException || failure instanceof InvalidInputException) {
                throw new InvalidInputException(address + ": " + firstLineOf(failure), failure);
            }
            throw failure;
        }
    }

    private static boolean blamesAFile(Throwable cause) {
        return hasCondition(cause, "FAILED_READ_FILE")
                || hasCondition(cause, "CANNOT_READ_FILE_FOOTER")
                || hasCondition(cause, "UNABLE_TO_INFER_SCHEMA");
    }

    private static boolean hasCondition(Throwable cause, String condition) {
        return cause instanceof SparkThrowable known
                && String.valueOf(known.getCondition()).startsWith(condition);
    }

    private static List<Throwable> causesOf(Throwable failure) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable cause = failure; cause != null && causes.size() < DEEPEST_CAUSE; cause = cause.getCause()) {
            causes.add(cause);
        }
        return causes;
    }

    private static String firstLineOf(Throwable failure) {
        String message = failure.getMessage();
        return (message == null ? failure.toString() : message)
                .lines()
                .findFirst()
                .orElse("");
    }
}
