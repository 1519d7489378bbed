package org.surgecast.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.surgecast.InvalidInputException;

class RegressorsTest {
    private static final Features DATA =
            Features.ofRows(12).with("x", row -> row).with("lag", row -> row == 0 ? Double.NaN : row % 3);
    private static final double[] TARGET =
            IntStream.range(0, 12).mapToDouble(row -> row * row + row % 3).toArray();

    private static StackedRegressor everyKind() {
        return Stacking.of(Map.of(
                        "persistence", Regressors.column("lag"),
                        "ridge", Regressors.using(List.of("x"), RidgeRegression.crossValidated()),
                        "smooth",
                                AdditiveModel.empty()
                                        .withSmooth("x", 4)
                                        .withLinear("lag")
                                        .withLevelEnds(),
                        "forest", RandomForest.defaults().withTrees(2),
                        "change", Regressors.offsetBy("lag", AdditiveModel.empty())))
                .fit(DATA, TARGET);
    }

    @Test
    void columnAndOffsetCountAMissingValueAsZero() {
        Features data = Features.ofRows(2).with("lag", new double[] {Double.NaN, 4});
        double[] target = {1, 7};
        assertThat(Regressors.column("lag").fit(data, target).predict(data)).containsExactly(0, 4);
        assertThat(Regressors.offsetBy("lag", AdditiveModel.empty())
                        .fit(data, target)
                        .predict(data))
                .containsExactly(2, 6);
    }

    @Test
    void savedModelsFollowEachOtherAndGiveTheSameBits() throws IOException {
        StackedRegressor stack = everyKind();
        ConformalIntervals intervals = ConformalIntervals.calibrate(stack.predict(DATA), TARGET, 5);
        InputStream in = input(bytes(out -> {
            Regressors.write(stack, out);
            intervals.write(out);
        }));
        Features later = Features.ofRows(50).with("x", row -> row / 3.0 - 2).with("lag", row -> row / 7.0);
        assertThat(Regressors.read(in).predict(later)).isEqualTo(stack.predict(later));
        assertThat(ConformalIntervals.read(in)).usingRecursiveComparison().isEqualTo(intervals);
    }

    @Test
    void noticesEveryChangedByteAndEveryCut() throws IOException {
        assertDamageIsNoticed(bytes(out -> Regressors.write(everyKind(), out)), Regressors::read);
        assertDamageIsNoticed(bytes(ConformalIntervals.calibrate(TARGET, TARGET, 5)::write), ConformalIntervals::read);
    }

    @Test
    void refusesANewerVersion() throws IOException {
        byte[] saved = bytes(ConformalIntervals.calibrate(TARGET, TARGET, 5)::write);
        saved[0] = 2;
        assertThatThrownBy(() -> ConformalIntervals.read(input(saved))).hasMessageContaining("its version is 2");
    }

    @Test
    void threadsReachANestedMember() {
        Regressor tellsItsThreads = (features, target) -> new ThreadCount(0);
        Regressor nested = Regressors.using(List.of("x"), Regressors.offsetBy("x", tellsItsThreads));
        StackedRegressor stack = StackedRegressor.of(Map.of("own", nested.fit(DATA, TARGET)), Map.of("own", 1.0), 0);
        assertThat(stack.withThreads(3).predict(DATA)).startsWith(3, 4, 5);
        assertThat(stack.predict(DATA)).startsWith(0, 1, 2);
    }

    private record ThreadCount(int count) implements FittedRegressor {
        @Override
        public double[] predict(Features features) {
            return Features.ofRows(features.rows()).with("count", row -> count).column("count");
        }

        @Override
        public ThreadCount withThreads(int threads) {
            return new ThreadCount(threads);
        }
    }

    @Test
    void refusesEndlessNesting() throws IOException {
        byte[] offsets = bytes(out -> {
            out.writeByte(1);
            for (int i = 0; i < 100_000; i++) {
                out.writeByte(2);
                out.writeUTF("x");
            }
        });
        assertThatThrownBy(() -> Regressors.read(input(offsets))).hasMessageContaining("nested too deeply");
    }

    @Test
    void writesNothingOfAModelWithAForeignPart() {
        FittedRegressor foreign = features -> features.column("x");
        StackedRegressor stack = StackedRegressor.of(Map.of("own", foreign), Map.of("own", 1.0), 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThatThrownBy(() -> Regressors.write(stack, bytes)).hasMessageContaining("only the library's own");
        assertThat(bytes.size()).isZero();
    }

    private static void assertDamageIsNoticed(byte[] saved, Reader reader) {
        for (int i = 0; i < saved.length; i++) {
            byte[] changed = saved.clone();
            changed[i] ^= 0x7f;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(saved, i))) {
                assertThatThrownBy(() -> reader.read(input(damaged))).isInstanceOf(InvalidInputException.class);
            }
        }
    }

    private static byte[] bytes(Writer writer) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static InputStream input(byte[] bytes) {
        return new ByteArrayInputStream(bytes);
    }

    private interface Writer {
        void write(DataOutputStream out) throws IOException;
    }

    private interface Reader {
        Object read(InputStream in) throws IOException;
    }
}
