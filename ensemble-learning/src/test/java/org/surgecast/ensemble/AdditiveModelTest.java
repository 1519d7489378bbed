package org.surgecast.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AdditiveModelTest {
    private static final AdditiveModel MODEL = AdditiveModel.empty()
            .withSmooth("wave", 10)
            .withSmooth("skewed", 5)
            .withSmooth("straight", 4)
            .withSmooth("few", 8) // must shrink to the 5 that mgcv was given
            .withLinear("flag");

    @Test
    void matchesMgcvInsideAndBeyondTheTrainingRange() throws IOException {
        assertMatchesMgcv("small", 1e-5, 1e-3);
    }

    @Test
    void staysNearMgcvWhenEachThinsTheKnotsItsOwnWay() throws IOException {
        assertMatchesMgcv("large", 0.05, 0.05);
    }

    private static void assertMatchesMgcv(String name, double inPredictions, double inFreedom) throws IOException {
        Features all = ReferenceTable.read("additive-" + name + ".csv");
        Features training = all.subset(IntStream.range(0, all.rows() - 40).toArray());
        AdditiveModel.Fit fit = MODEL.fit(training, training.column("y"));
        assertThat(fit.predict(all)).containsExactly(all.column("mgcv"), within(inPredictions));
        assertThat(fit.degreesOfFreedom().values().stream()
                        .limit(4)
                        .mapToDouble(d -> d)
                        .toArray())
                .containsExactly(ReferenceTable.read("additive-edf.csv").column(name), within(inFreedom));
    }

    @Test
    void leavesOutUselessColumnsAndPredictsAsWithoutThem() throws IOException {
        Features data = ReferenceTable.read("additive-small.csv");
        double[] wave = data.column("wave");
        double[] flag = data.column("flag");
        Features more = data.with("constant", row -> 0.1)
                .with("absent", row -> Double.NaN)
                .with("twin", row -> 3 * wave[row] + 1)
                .with("sum", row -> wave[row] - flag[row]);
        AdditiveModel.Fit fit = MODEL.withSmooth("constant", 4)
                .withSmooth("absent", 4)
                .withSmooth("twin", 4)
                .withLinear("sum")
                .fit(more, data.column("y"));
        assertThat(fit.leftOut()).containsExactly("constant", "absent", "twin", "sum");
        assertThat(fit.predict(data))
                .containsExactly(MODEL.fit(data, data.column("y")).predict(data), within(1e-8));
    }

    @Test
    void imputesTheTrainingMeanAndHoldsOnlySmoothsLevel() {
        Features training = Features.ofRows(5).with("x", new double[] {0, 1, Double.NaN, 3, 8});
        double[] target = {1, 3, 7, 7, 17};
        Features later = Features.ofRows(3).with("x", new double[] {-10, Double.NaN, 100});
        AdditiveModel smooth = AdditiveModel.empty().withSmooth("x", 5);
        AdditiveModel linear = AdditiveModel.empty().withLinear("x");
        assertThat(smooth.fit(training, target).predict(later))
                .containsExactly(new double[] {-19, 7, 201}, within(1e-6));
        assertThat(smooth.withLevelEnds().fit(training, target).predict(later))
                .containsExactly(new double[] {1, 7, 17}, within(1e-6));
        assertThat(linear.withLevelEnds().fit(training, target).predict(later))
                .containsExactly(new double[] {-19, 7, 201}, within(1e-6));
    }

    @Property(tries = 300, seed = "1")
    void neverFitsWorseThanALineHoweverAwkwardTheColumns(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(random.nextBoolean() ? 8 : 200);
        double tail = 6 * random.nextDouble();
        int levels = 1 + random.nextInt(6);
        Features data = Features.ofRows(rows)
                .with("heavy", row -> Math.exp(tail * random.nextGaussian()))
                .with("coarse", row -> random.nextInt(levels))
                .with("clustered", row -> random.nextInt(levels) + 1e-12 * random.nextDouble())
                .with("gappy", row -> random.nextBoolean() ? Double.NaN : 1e9 + random.nextDouble());
        double noise = random.nextInt(2);
        double[] target = Arrays.stream(data.column("coarse"))
                .map(x -> x * x + noise * random.nextGaussian())
                .toArray();
        AdditiveModel smooths = AdditiveModel.empty();
        AdditiveModel lines = AdditiveModel.empty();
        for (String name : data.names()) {
            smooths = smooths.withSmooth(name, 3 + random.nextInt(10));
            lines = lines.withLinear(name);
        }
        assertThat(squaredError(smooths, data, target)).isLessThan(squaredError(lines, data, target) + 1e-6);
    }

    private static double squaredError(Regressor model, Features data, double[] target) {
        double[] fitted = model.fit(data, target).predict(data);
        return IntStream.range(0, target.length)
                .mapToDouble(row -> Math.pow(target[row] - fitted[row], 2))
                .sum();
    }

    @Test
    void namesWhatIsWrongWithATerm() {
        assertThatThrownBy(() -> MODEL.withLinear("wave")).hasMessageContaining("already has a term for 'wave'");
        assertThatThrownBy(() -> MODEL.withSmooth("x", 2)).hasMessageContaining("basis size of 'x'");
        assertThatThrownBy(() -> MODEL.fit(Features.ofRows(1), new double[1])).hasMessageContaining("no column 'wave'");
    }
}
