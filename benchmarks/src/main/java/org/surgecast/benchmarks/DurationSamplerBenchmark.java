package org.surgecast.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.simple.RandomSource;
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
import org.surgecast.survival.Covariates;
import org.surgecast.survival.DurationSampler;
import org.surgecast.survival.ProportionalHazards;
import org.surgecast.survival.SurvivalModel;
import org.surgecast.survival.TailRule;

/**
 * Draws per microsecond of a two-year-old wave's duration, beside other samplers of the same distribution.
 *
 * <p>All use the same generator. The peers do the work of {@link #fixedBeta}; they have no counterpart of the other
 * two modes.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class DurationSamplerBenchmark {
    static final int AGE = 2;
    static final Covariates WAVE = Covariates.of("log_intensity", 0.5);

    /** Rounded from the life table of a study of 940 refugee waves to US states, at ages 1 to 12. */
    private static final double[] SURVIVAL = {
        1, 0.516, 0.318, 0.216, 0.177, 0.142, 0.133, 0.118, 0.104, 0.062, 0.040, 0.036
    };

    /** Whether the distribution has a tail (201 values) or ends with the table (12 values), which suits a search. */
    @Param({"true", "false"})
    public boolean tail;

    private UniformRandomProvider rng;
    private DurationSampler sampler;
    private double logMultiplier;
    private EnumeratedIntegerDistribution enumerated;
    private DiscreteSampler alias;
    private DiscreteSampler guideTable;
    private DiscreteSampler marsagliaTsangWang;

    static SurvivalModel model(boolean tail) {
        return ProportionalHazards.builder()
                .term("log_intensity", Math.log(0.412))
                .standardErrors(0.05)
                .baselineSurvival(
                        IntStream.rangeClosed(1, SURVIVAL.length)
                                .asDoubleStream()
                                .toArray(),
                        SURVIVAL)
                .tail(tail ? TailRule.averageHazard() : TailRule.immediateEnd())
                .build()
                .withFrailty(0.3);
    }

    @Setup
    public void setUp() {
        SurvivalModel model = model(tail);
        double[] mass = model.remainingMass(AGE, WAVE);
        rng = RandomSource.XO_RO_SHI_RO_128_PP.create(7L);
        sampler = DurationSampler.of(model, AGE, WAVE);
        logMultiplier = 0.1;
        enumerated = new EnumeratedIntegerDistribution(
                new MathGenerator(rng), IntStream.range(AGE, AGE + mass.length).toArray(), mass);
        alias = AliasMethodDiscreteSampler.of(rng, mass);
        guideTable = GuideTableDiscreteSampler.of(rng, mass);
        marsagliaTsangWang = MarsagliaTsangWangDiscreteSampler.Enumerated.of(rng, mass);
    }

    @Benchmark
    public int fixedBeta() {
        return sampler.sample(rng);
    }

    @Benchmark
    public int withUncertainty() {
        return sampler.sampleWithUncertainty(rng);
    }

    void fillWithUncertainty(int[] durations) {
        sampler.sampleWithUncertaintyInto(rng, durations);
    }

    @Benchmark
    public int withSharedMultiplier() {
        return sampler.sample(rng, logMultiplier);
    }

    @Benchmark
    public int commonsMathEnumerated() {
        return enumerated.sample();
    }

    @Benchmark
    public int commonsRngAlias() {
        return AGE + alias.sample();
    }

    @Benchmark
    public int commonsRngGuideTable() {
        return AGE + guideTable.sample();
    }

    @Benchmark
    public int commonsRngMarsagliaTsangWang() {
        return AGE + marsagliaTsangWang.sample();
    }

    /** Lends the generator to Commons Math, whose own default is slower. */
    private static final class MathGenerator extends AbstractRandomGenerator {
        private final UniformRandomProvider rng;

        MathGenerator(UniformRandomProvider rng) {
            this.rng = rng;
        }

        @Override
        public double nextDouble() {
            return rng.nextDouble();
        }

        @Override
        public void setSeed(long seed) {
            throw new UnsupportedOperationException("the generator is seeded when it is made");
        }
    }
}
