package org.surgecast.spark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;

/** Holds a local session's first task until the scheduler has stopped, as a busy machine does now and then. */
public final class LateTask implements SparkPlugin {
    // Spark makes one instance for the driver and another for the executor.
    private static final CompletableFuture<Void> STOPPED = new CompletableFuture<>();

    private final AtomicBoolean held = new AtomicBoolean();

    @Override
    public DriverPlugin driverPlugin() {
        return new DriverPlugin() {
            @Override
            public void shutdown() {
                STOPPED.complete(null);
                // Time for the task to report, before Spark closes its channels too.
                new CompletableFuture<Void>()
                        .completeOnTimeout(null, 1, TimeUnit.SECONDS)
                        .join();
            }
        };
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new ExecutorPlugin() {
            @Override
            public void onTaskStart() {
                if (!held.getAndSet(true)) {
                    STOPPED.completeOnTimeout(null, 2, TimeUnit.MINUTES).join();
                }
            }
        };
    }
}
