package org.surgecast.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.io.Panels;
import org.surgecast.io.Results;
import org.surgecast.model.WaveModel;
import org.surgecast.validation.Backtest;

/** The Java side of .ci/spark-cluster: "panel DIR" writes the input, and "compare DIR" checks the cluster's results. */
public final class ClusterCheck {
    private ClusterCheck() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[1]);
        Path file = folder.resolve("arrivals.csv");
        if (args[0].equals("panel")) {
            Panels.write(SimulatedPanels.demo(), file);
            return;
        }
        Backtest backtest = Backtest.standard(
                        WaveModel.fitter(), engine -> engine.withDraws(200).withSeed(7))
                .withFirstReferenceYear(2019);
        Results.write(backtest.run(Panels.read(file)), folder.resolve("local"));
        Parquet.assertSame(folder.resolve("scores"), folder.resolve("local"), "scores", "calibration");
    }

    /** Holds the first attempt at the third unit, whose executor has finished one, and says which process runs it. */
    public static final class HeldTask implements SparkPlugin {
        @Override
        public DriverPlugin driverPlugin() {
            return null;
        }

        @Override
        public ExecutorPlugin executorPlugin() {
            return new ExecutorPlugin() {
                @Override
                public void onTaskStart() {
                    TaskContext task = TaskContext.get();
                    if (task.stageId() == 0 && task.partitionId() == 2 && task.attemptNumber() == 0) {
                        hold(Path.of(System.getenv("HELD_EXECUTOR_FILE")));
                    }
                }
            };
        }

        private static void hold(Path file) {
            try {
                Path draft = file.resolveSibling("held.part");
                Files.writeString(draft, Long.toString(ProcessHandle.current().pid()));
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                TimeUnit.MINUTES.sleep(1);
            } catch (IOException | InterruptedException failure) {
                throw new IllegalStateException(failure);
            }
        }
    }
}
