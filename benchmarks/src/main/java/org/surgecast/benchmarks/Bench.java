package org.surgecast.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/**
 * Where a comparison finds its scripts and data, and leaves files for its peer.
 *
 * @param quick whether to do a tenth of the work, which tries the harness and measures nothing worth quoting
 */
record Bench(Path root, Path data, Path scratch, boolean quick) {
    static final int THREADS = 2;
    static final String US_PANEL = "arrivals/us-states-2002-2017.csv";
    static final String UNHCR_PANEL = "arrivals/unhcr-asylum-2000-2017.csv";

    /** From the properties that {@code benchmarks/compare} sets. */
    static Bench fromProperties() {
        return new Bench(folder("root"), folder("data"), folder("scratch"), Boolean.getBoolean("compare.quick"));
    }

    private static Path folder(String name) {
        return Path.of(Objects.requireNonNull(System.getProperty("compare." + name), "run benchmarks/compare"));
    }

    int sized(int full) {
        return quick ? full / 10 : full;
    }

    int rounds(int full) {
        return quick ? Math.min(2, full) : full;
    }

    Path realData(String name) {
        Path path = data.resolve(name);
        if (!Files.exists(path)) {
            throw new RowException("missing real data: " + path);
        }
        return path;
    }

    /** Writes columns one after another, as little-endian doubles, so that a peer gets the very same bits. */
    void export(String name, double[]... columns) {
        int length = Arrays.stream(columns).mapToInt(column -> column.length).sum();
        ByteBuffer bytes = ByteBuffer.allocate(length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(columns).flatMapToDouble(Arrays::stream).forEachOrdered(bytes::putDouble);
        try {
            Files.write(scratch.resolve(name), bytes.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double[] read(String name) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(scratch.resolve(name)));
        double[] values = new double[bytes.capacity() / Double.BYTES];
        bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return values;
    }
}
