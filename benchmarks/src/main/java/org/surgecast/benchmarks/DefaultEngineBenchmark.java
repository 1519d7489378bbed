package org.surgecast.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.MonteCarloEngine;
import org.surgecast.io.Panels;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;

/** Seconds for the default method's fit, and for its ten-year forecast. The UNHCR panel is in {@code $DATA}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class DefaultEngineBenchmark {
    private static final int HORIZON = 10;

    @Param("2000")
    public int draws;

    /** Of the forecast. */
    @Param("2")
    public int threads;

    private ArrivalsPanel panel;
    private MonteCarloEngine engine;

    @Setup
    public void setUp() {
        panel = Panels.read(Path.of(System.getenv().getOrDefault("DATA", "../shared/data"), Bench.UNHCR_PANEL));
        engine = ForecastEngine.of(fit()).withDraws(draws).withThreads(threads);
    }

    @Benchmark
    public WaveModel fit() {
        return WaveModel.fitter().fit(panel);
    }

    @Benchmark
    public Forecast forecast() {
        return engine.forecast(panel, HORIZON);
    }
}
