package org.surgecast.benchmarks;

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
import org.openjdk.jmh.infra.Blackhole;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.CoxResiduals;

/** Seconds for an Efron fit of a million simulated rows and ten covariates, in a 1 GiB heap. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class CoxBenchmark {
    private static final int ROWS = 1_000_000;

    /** Whether times are whole years with late entry, or continuous without it. */
    @Param({"true", "false"})
    public boolean yearly;

    private SurvivalData data;

    @Setup
    public void setUp() {
        SimulatedSpells spells = new SimulatedSpells(ROWS);
        data = yearly ? spells.yearlyWithLateEntry() : spells.endingAt(spells.times);
    }

    @Benchmark
    public CoxFit fit() {
        return CoxRegression.fitter().fit(data);
    }

    /** A fit with robust errors over rows, then each kind of residual, the test of proportional hazards and a curve. */
    @Benchmark
    public void fitAndDiagnose(Blackhole sink) {
        CoxFit fit = CoxRegression.fitter().withRobustCovariance().fit(data);
        CoxResiduals residuals = fit.residuals();
        sink.consume(residuals.martingale());
        sink.consume(residuals.deviance());
        for (String term : fit.terms()) {
            sink.consume(residuals.score(term));
            sink.consume(residuals.schoenfeld(term));
        }
        sink.consume(fit.proportionalityTest());
        sink.consume(fit.curve(data.covariates(0)));
    }
}
