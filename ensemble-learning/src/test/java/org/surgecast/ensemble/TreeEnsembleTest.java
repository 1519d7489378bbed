package org.surgecast.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.surgecast.InvalidInputException;

class TreeEnsembleTest {
    private static final RandomForest FOREST = RandomForest.defaults().withTrees(4);
    private static final GradientBoosting BOOSTING =
            GradientBoosting.defaults().withRounds(4).withRowShare(0.8).withFeatureShare(0.7);

    /** Heavy tails, a mass at 0, and missing values in every other column. */
    private static Features simulated(long seed, int rows, int columns) {
        Random random = new Random(seed);
        Features features = Features.ofRows(rows);
        for (int column = 0; column < columns; column++) {
            double missing = column % 2 * 0.2;
            features = features.with(
                    "x" + column,
                    row -> random.nextDouble() < missing
                            ? Double.NaN
                            : Math.max(0, Math.expm1(2 * random.nextGaussian())));
        }
        return features;
    }

    private static double[] target(Features features) {
        double[] first = features.column("x0");
        double[] second = features.column("x1");
        return IntStream.range(0, first.length)
                .mapToDouble(row -> Math.log1p(first[row]) * (Double.isNaN(second[row]) ? -1 : Math.sqrt(second[row])))
                .toArray();
    }

    private static byte[] bytes(TreeEnsemble model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static TreeEnsemble read(byte[] bytes) throws IOException {
        return TreeEnsemble.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    }

    @Property(tries = 2, seed = "1")
    void fitsDependOnTheSeedButNotOnThreads(@ForAll long seed) throws IOException {
        Features features = simulated(seed, 25_000, 18);
        double[] target = target(features);
        assertThat(bytes(FOREST.withSeed(seed).withThreads(1).fit(features, target)))
                .isEqualTo(bytes(FOREST.withSeed(seed).withThreads(3).fit(features, target)))
                .isNotEqualTo(bytes(FOREST.withSeed(seed + 1).fit(features, target)));
        TreeEnsemble boosted = BOOSTING.withSeed(seed).withThreads(1).fit(features, target);
        assertThat(bytes(boosted))
                .isEqualTo(bytes(BOOSTING.withSeed(seed).withThreads(3).fit(features, target)))
                .isNotEqualTo(bytes(BOOSTING.withSeed(seed + 1).fit(features, target)));
        assertThat(boosted.withThreads(3).predict(features)).isEqualTo(boosted.predict(features));
    }

    /** A lone row walks the tree, while a block's rows travel as bit sets. */
    @Property(tries = 10, seed = "2")
    void aRowIsPredictedAsIfAlone(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9000) int rows) {
        Features train = simulated(seed, 1500, 4);
        Features features = simulated(seed + 1, rows, 4);
        for (Regressor regressor : List.of(FOREST, BOOSTING)) {
            FittedRegressor model = regressor.fit(train, target(train));
            double[] together = model.predict(features);
            for (int row = rows - 1; row >= 0; row -= 97) {
                assertThat(model.predict(features.subset(new int[] {row}))).containsExactly(together[row]);
            }
        }
    }

    @Property(tries = 15, seed = "3")
    void anUnlimitedTreeRecallsDistinctRows(@ForAll long seed, @ForAll @IntRange(min = 1, max = 255) int rows) {
        Features features = simulated(seed, rows, 2).with("row", row -> row);
        double[] target = new Random(seed).doubles(rows).toArray();
        Regressor tree = GradientBoosting.defaults()
                .withRounds(1)
                .withMaxDepth(0)
                .withRidge(0)
                .withLearningRate(1);
        assertThat(tree.fit(features, target).predict(features)).containsExactly(target, within(1e-6));
    }

    @Property(tries = 15, seed = "4")
    void aForestStaysWithinItsTargets(@ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int rows) {
        Features features = simulated(seed, rows, 3).with("empty", row -> Double.NaN);
        double[] target = target(features);
        var range = Arrays.stream(target).summaryStatistics();
        assertThat(Arrays.stream(FOREST.withRowShare(0.5).fit(features, target).predict(features)))
                .allMatch(value -> value >= range.getMin() - 1e-12 && value <= range.getMax() + 1e-12);
    }

    @Property(tries = 10, seed = "5")
    void savingLosesNothing(@ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int rows) throws IOException {
        Features features = simulated(seed, rows, 140);
        double[] target = target(features);
        for (TreeEnsemble model : List.of(FOREST.fit(features, target), BOOSTING.fit(features, target))) {
            TreeEnsemble loaded = read(bytes(model));
            assertThat(loaded.predict(features)).isEqualTo(model.predict(features));
            assertThat(loaded.importance()).containsExactlyEntriesOf(model.importance());
        }
    }

    @Test
    void everyChangedByteAndEveryTruncationIsRefused() throws IOException {
        Features features = simulated(1, 30, 2);
        byte[] saved = bytes(FOREST.fit(features, target(features)));
        for (int i = 0; i < saved.length; i++) {
            byte[] changed = saved.clone();
            changed[i] ^= 0x7F;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(saved, i))) {
                assertThat(catchThrowable(() -> read(damaged)))
                        .isInstanceOfAny(InvalidInputException.class, IOException.class);
            }
        }
    }

    @Test
    void damageBehindAMatchingChecksumIsRefusedOrHarmless() throws IOException {
        Features features = simulated(1, 30, 2);
        byte[] saved = bytes(FOREST.withTrees(1).fit(features, target(features)));
        for (int start = 4;
                start < saved.length;
                start += ByteBuffer.wrap(saved).getInt(start - 4) + 8) {
            int length = ByteBuffer.wrap(saved).getInt(start - 4);
            for (int i = start; i < start + length; i++) {
                for (int value : new int[] {0, 0x7F, 0xFF}) {
                    byte[] changed = saved.clone();
                    changed[i] = (byte) value;
                    CRC32 checksum = new CRC32();
                    checksum.update(changed, start, length);
                    ByteBuffer.wrap(changed).putInt(start + length, (int) checksum.getValue());
                    try {
                        assertThat(Arrays.stream(read(changed).predict(features)))
                                .allMatch(Double::isFinite);
                    } catch (InvalidInputException | IOException refused) {
                        assertThat(String.valueOf(refused.getMessage())).doesNotContain("checksum");
                    }
                }
            }
        }
    }

    @Test
    void interruptingEndsAFit() throws Exception {
        Features features = simulated(1, 500, 2);
        for (Regressor endless : List.of(FOREST.withTrees(Integer.MAX_VALUE), BOOSTING.withRounds(Integer.MAX_VALUE))) {
            CompletableFuture<Throwable> outcome = new CompletableFuture<>();
            Thread fitting =
                    new Thread(() -> outcome.complete(catchThrowable(() -> endless.fit(features, target(features)))));
            fitting.start();
            fitting.join(100);
            fitting.interrupt();
            assertThat(outcome.get(30, TimeUnit.SECONDS)).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void badInputIsNamed() {
        Features features = simulated(1, 2, 2);
        double[] target = {1, 2};
        assertThatThrownBy(() -> FOREST.withFeaturesPerSplit(3).fit(features, target))
                .hasMessage("the features per split must be from 1 to 2, but is 3");
        assertThatThrownBy(() -> BOOSTING.withRowShare(Double.NaN)).hasMessageContaining("the row share");
        assertThatThrownBy(() -> BOOSTING.fit(features, new double[] {1, 1e200}))
                .hasMessageContaining("row 2");
        assertThatThrownBy(() -> FOREST.fit(Features.ofRows(2), target)).hasMessageContaining("number of features");
        assertThatThrownBy(() -> FOREST.fit(features, target).predict(features.select(List.of("x0"))))
                .hasMessageContaining("no column 'x1'");
    }
}
