package org.surgecast.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.internal.command.CorridorDataOptions;
import org.surgecast.internal.command.FormatOptions;
import org.surgecast.internal.json.Json;
import org.surgecast.io.Corridors;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.TableFormat;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.internal.PanelJson;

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
        /** What the file holds. */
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
        panel.series().forEach(series -> requireRestorable(series, panel.isAbsentUnknown()));
        String json = Json.write(PanelJson.writeWhole(panel));
        return new Portable<>(panel, () -> PanelJson.readWhole(Json.parse(json)));
    }

    /**
     * A wave model, which must be one that can be saved.
     *
     * @throws InvalidInputException if the model cannot be saved
     */
    public static Portable<WaveModel> of(WaveModel model) {
        String json = model.toJson();
        return new Portable<>(model, () -> WaveModel.fromJson(json));
    }

    /**
     * A corridor model, which must be one that can be saved.
     *
     * @throws InvalidInputException if the model cannot be saved
     */
    public static Portable<CorridorModel> of(CorridorModel model) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            model.write(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        byte[] bytes = out.toByteArray();
        return new Portable<>(model, () -> CorridorModel.read(new ByteArrayInputStream(bytes)));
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

    /** As {@link #corridors(Path)}, with a note for each thing skipped or assumed. */
    public static Portable<CorridorData> corridors(Path folder, Consumer<? super ReadingNote> notes) {
        CorridorData data = Corridors.read(folder, TableFormat.detected(), notes);
        PlainFiles copy = new PlainFiles(Corridors.filesIn(folder));
        return new Portable<>(data, () -> copy.read(Corridors::read));
    }

    /** Corridor data as a command's options say to read it. */
    static Portable<CorridorData> corridors(CorridorDataOptions input, Consumer<? super ReadingNote> notes) {
        CorridorData data = Corridors.read(input.folder(), input.formatOptions().format(), notes);
        PlainFiles copy = new PlainFiles(Corridors.filesIn(input.folder()));
        PortableOptions<FormatOptions> options = new PortableOptions<>(input.formatOptions());
        return new Portable<>(data, () -> {
            TableFormat format = options.read(Map.of(), FormatOptions::format);
            return copy.read(folder -> Corridors.read(folder, format, note -> {}));
        });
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

    /** Only {@code followedBy} can leave such years before a first row, and a builder would take them for rows. */
    private static void requireRestorable(ArrivalsSeries series, boolean absentUnknown) {
        if (Arrays.stream(series.toArray(), 0, series.firstRowYear() - series.firstYear())
                .anyMatch(count -> Double.isNaN(count) != absentUnknown)) {
            throw new InvalidInputException(series.key() + " cannot be sent to executors: the panel"
                    + " joins two that differ on whether an absent row is unknown");
        }
    }
}
