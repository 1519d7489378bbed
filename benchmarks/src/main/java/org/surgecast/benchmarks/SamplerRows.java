package org.surgecast.benchmarks;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.SurvivalModel;

/**
 * The samplers of {@link DurationSamplerBenchmark}, filling arrays. Each row is the lower speedup of two tables: with a
 * tail, and without. Every sampler has a loop of its own, so that the compiler inlines each alike.
 */
final class SamplerRows {
    private static final int BATCH = 1 << 16;
    private static final int BATCHES = 300;
    private static final int ROUNDS = 5;
    private static final int CHECKED_BATCHES = 16;

    /** Two samples of a million from one distribution differ by more than this once in 10⁷ times. */
    private static final Agreement SAME_DISTRIBUTION = Agreement.within("gap between distribution functions", 0.004);

    private final Bench bench;
    private final DurationSamplerBenchmark samplers = new DurationSamplerBenchmark();

    private SamplerRows(Bench bench, boolean tail) {
        this.bench = bench;
        samplers.tail = tail;
        samplers.setUp();
        System.err.println(tail ? " with a tail" : " without a tail");
    }

    static double commonsMath(Bench bench) {
        return lowerOfBothTables(bench, SamplerRows::raceCommonsMath);
    }

    static double commonsRng(Bench bench) {
        return lowerOfBothTables(bench, SamplerRows::raceCommonsRng);
    }

    static double numpy(Bench bench) {
        Tool numpy = Tool.python("numpy");
        return lowerOfBothTables(bench, rows -> rows.raceNumpy(numpy));
    }

    private static double lowerOfBothTables(Bench bench, Function<SamplerRows, Double> race) {
        return Math.min(race.apply(new SamplerRows(bench, true)), race.apply(new SamplerRows(bench, false)));
    }

    private double raceCommonsMath() {
        String name = "Commons Math " + Tool.versionOf("org.apache.commons", "commons-math3");
        return race(fixedBeta(), side(name, into -> {
            for (int i = 0; i < into.length; i++) {
                into[i] = samplers.commonsMathEnumerated();
            }
        }));
    }

    private double raceCommonsRng() {
        String library = "Commons RNG " + Tool.versionOf("org.apache.commons", "commons-rng-sampling");
        Side alias = side(library + ", alias", into -> {
            for (int i = 0; i < into.length; i++) {
                into[i] = samplers.commonsRngAlias();
            }
        });
        Side guideTable = side(library + ", guide table", into -> {
            for (int i = 0; i < into.length; i++) {
                into[i] = samplers.commonsRngGuideTable();
            }
        });
        Side marsaglia = side(library + ", Marsaglia-Tsang-Wang", into -> {
            for (int i = 0; i < into.length; i++) {
                into[i] = samplers.commonsRngMarsagliaTsangWang();
            }
        });
        return race(fixedBeta(), alias, guideTable, marsaglia);
    }

    private double raceNumpy(Tool numpy) {
        SurvivalModel model = DurationSamplerBenchmark.model(samplers.tail);
        bench.export("hazards", hazardsAhead(model, DurationSamplerBenchmark.AGE, DurationSamplerBenchmark.WAVE));
        double sd = Math.sqrt(model.uncertainty(DurationSamplerBenchmark.WAVE).variance());
        Side ours = side("Surgecast", samplers::fillWithUncertainty);
        int batches = bench.sized(BATCHES);
        try (Peer peer = new Peer(bench, numpy, "sampler.py", 1, sd, BATCH, batches, CHECKED_BATCHES)) {
            return race(ours, peer);
        }
    }

    /** Element k is H(age + k) − H(age − 1), for each year in which a spell may go on. */
    static double[] hazardsAhead(SurvivalModel model, int age, Covariates x) {
        double spent = model.cumulativeHazard(age - 1, x);
        return IntStream.range(age, age + SurvivalModel.MAX_REMAINING_YEARS)
                .mapToDouble(time -> model.cumulativeHazard(time, x) - spent)
                .toArray();
    }

    private double race(Side ours, Side... peers) {
        return Race.speedup(bench.rounds(ROUNDS), SAME_DISTRIBUTION, ours, peers);
    }

    private Side fixedBeta() {
        return side("Surgecast", into -> {
            for (int i = 0; i < into.length; i++) {
                into[i] = samplers.fixedBeta();
            }
        });
    }

    private Side side(String name, Consumer<int[]> fill) {
        int[] batch = new int[BATCH];
        Supplier<int[]> work = () -> {
            for (int i = bench.sized(BATCHES); i > 0; i--) {
                fill.accept(batch);
            }
            return batch;
        };
        return Side.of(name, work, filled -> distribution(fill, filled));
    }

    /** P(D ≤ age + k) in further draws. */
    private static double[] distribution(Consumer<int[]> fill, int[] batch) {
        double[] shares = new double[SurvivalModel.MAX_REMAINING_YEARS + 1];
        for (int i = 0; i < CHECKED_BATCHES; i++) {
            fill.accept(batch);
            for (int duration : batch) {
                shares[duration - DurationSamplerBenchmark.AGE] += 1.0 / (CHECKED_BATCHES * BATCH);
            }
        }
        Arrays.parallelPrefix(shares, Double::sum);
        return shares;
    }
}
