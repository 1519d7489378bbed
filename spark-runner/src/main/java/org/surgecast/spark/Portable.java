package org.surgecast.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.io.Corridors;
import org.surgecast.io.ReadingNote;
import org.surgecast.io.TableFormat;
import org.surgecast.io.internal.corridor.DataFolder;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;

/**
 * An input that a {@link JobRecipe} can capture. It travels as plain data, and is restored exactly on first use. Safe
 * to share between threads.
 *
 * @param <T> the input
 */
public final class Portable<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Reads a file, as {@code Scenarios::read} does. */
    @FunctionalInterface
    public interface Reader<T> extends Serializable {
        T read(Path file);
    }

    private interface Restorer<T> extends Serializable {
        T restore() throws IOException;
    }

    private final Restorer<T> restorer;
    private transient @Nullable T value;

    private Portable(T value, Restorer<T> restorer) {
        this.value = value;
        this.restorer = restorer;
    }

    /** A panel, with the year in which each series first had a row, on which a backtest's cuts depend. */
    public static Portable<ArrivalsPanel> of(ArrivalsPanel panel) {
        return new Portable<>(panel, new PlainPanel(panel)::restore);
    }

    /** A wave model, which must be one that can be saved. */
    public static Portable<WaveModel> of(WaveModel model) {
        String json = model.toJson();
        return new Portable<>(model, () -> WaveModel.fromJson(json));
    }

    /** A corridor model, which must be one that can be saved. */
    public static Portable<CorridorModel> of(CorridorModel model) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            model.write(new DataOutputStream(out));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        byte[] bytes = out.toByteArray();
        return new Portable<>(model, () -> CorridorModel.read(new DataInputStream(new ByteArrayInputStream(bytes))));
    }

    /** What a reader makes of a file on the driver, such as one of scenarios. Executors need not see the file. */
    public static <T> Portable<T> file(Path file, Reader<T> reader) {
        T value = reader.read(file);
        String name = String.valueOf(file.getFileName());
        PlainFiles copy = new PlainFiles(List.of(file));
        return new Portable<>(value, () -> copy.read(folder -> reader.read(folder.resolve(name))));
    }

    /** The {@linkplain Corridors corridor data} in a folder on the driver. Executors need not see the folder. */
    public static Portable<CorridorData> corridors(Path folder) {
        return corridors(folder, note -> {});
    }

    /** As {@link #corridors(Path)}, with a line for each thing skipped or assumed. */
    public static Portable<CorridorData> corridors(Path folder, Consumer<? super ReadingNote> account) {
        CorridorData data = Corridors.read(folder, TableFormat.detected(), account);
        DataFolder tables = new DataFolder(folder);
        PlainFiles copy = new PlainFiles(DataFolder.TABLES.stream()
                .flatMap(table -> tables.find(table).stream())
                .toList());
        return new Portable<>(data, () -> copy.read(Corridors::read));
    }

    /** The input. */
    public synchronized T get() {
        if (value == null) {
            try {
                value = restorer.restore();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return value;
    }
}
