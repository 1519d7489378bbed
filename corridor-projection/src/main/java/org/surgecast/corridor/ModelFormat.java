package org.surgecast.corridor;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorFitter.Preset;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.corridor.internal.fitting.CountryTrends;
import org.surgecast.corridor.internal.fitting.FlowErrors;
import org.surgecast.ensemble.Regressors;
import org.surgecast.ensemble.StackedRegressor;

/** A line with the format's name, its version as a big-endian int, and the model in gzip, which has a CRC-32. */
final class ModelFormat {
    private static final String NAME = "surgecast-corridor-model";
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    private ModelFormat() {}

    static void write(CorridorModel model, OutputStream file) throws IOException {
        file.write(firstLine());
        new DataOutputStream(file).writeInt(VERSION);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(keptOpen(file), BUFFER), BUFFER))) {
            write(model.provenance(), out);
            writeThresholds(model.trained.thresholds(), out);
            Regressors.write(model.ensemble(), out);
            model.trained.trends().write(out);
            write(model.calibration(), out);
            model.errors.write(out);
            out.writeInt(model.notes().size());
            for (String note : model.notes()) {
                out.writeUTF(note);
            }
        }
    }

    static CorridorModel read(InputStream file) throws IOException {
        try {
            checkStart(file);
            try (DataInputStream in =
                    new DataInputStream(new BufferedInputStream(new GZIPInputStream(keptOpen(file), BUFFER), BUFFER))) {
                return readChecked(in);
            }
        } catch (ZipException | EOFException | UTFDataFormatException broken) {
            throw new InvalidInputException("it is damaged: it is cut short, or fails its checksum", broken);
        }
    }

    private static void checkStart(InputStream file) throws IOException {
        if (!Arrays.equals(file.readNBytes(firstLine().length), firstLine())) {
            throw new InvalidInputException("it is not a " + NAME + ", or its start is damaged");
        }
        int version = new DataInputStream(file).readInt();
        if (version > VERSION) {
            throw new InvalidInputException("this is version " + version + " of " + NAME
                    + ", but this library reads up to version " + VERSION + "; use a newer Surgecast");
        }
        if (version < 1) {
            throw new InvalidInputException("it is damaged: there is no version " + version);
        }
    }

    /** Gzip compares its checksum at the end, so the rest is read even after a fault: damage is its likely cause. */
    private static CorridorModel readChecked(DataInputStream in) throws IOException {
        CorridorModel model;
        try {
            model = readModel(in);
        } catch (InvalidInputException refused) {
            in.transferTo(OutputStream.nullOutputStream());
            throw refused;
        }
        if (in.read() >= 0) {
            throw new InvalidInputException("it is damaged: more follows the model");
        }
        return model;
    }

    private static CorridorModel readModel(DataInputStream in) throws IOException {
        CorridorProvenance provenance = new CorridorProvenance(
                in.readUTF(), in.readInt(), in.readInt(), constant(Preset.values(), in), in.readLong(), in.readUTF());
        Map<Shock, Double> thresholds = new EnumMap<>(Shock.class);
        for (int left = in.readInt(); left > 0; left--) {
            thresholds.put(constant(Shock.values(), in), in.readDouble());
        }
        if (!(Regressors.read(in) instanceof StackedRegressor stack)) {
            throw new InvalidInputException("it is damaged: the ensemble is not a stack");
        }
        Trained trained = new Trained(thresholds, stack, CountryTrends.read(in), readCalibration(in));
        FlowErrors errors = FlowErrors.read(in);
        List<String> notes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            notes.add(in.readUTF());
        }
        return new CorridorModel(trained, errors, provenance, notes);
    }

    private static void write(CorridorProvenance provenance, DataOutput out) throws IOException {
        out.writeUTF(provenance.inputHash());
        out.writeInt(provenance.firstPeriod());
        out.writeInt(provenance.lastPeriod());
        out.writeUTF(provenance.preset().name());
        out.writeLong(provenance.seed());
        out.writeUTF(provenance.libraryVersion());
    }

    /** By name, so that a later version can add shocks. */
    private static void writeThresholds(Map<Shock, Double> thresholds, DataOutput out) throws IOException {
        out.writeInt(thresholds.size());
        for (Map.Entry<Shock, Double> threshold : thresholds.entrySet()) {
            out.writeUTF(threshold.getKey().name());
            out.writeDouble(threshold.getValue());
        }
    }

    private static void write(Calibration calibration, DataOutput out) throws IOException {
        out.writeDouble(calibration.corridorFactor());
        out.writeDouble(calibration.trajectoryWeight());
        out.writeDouble(calibration.outflowCap());
        out.writeDouble(calibration.inflowCap());
    }

    private static Calibration readCalibration(DataInput in) throws IOException {
        return Calibration.defaults()
                .withCorridorFactor(in.readDouble())
                .withTrajectoryWeight(in.readDouble())
                .withOutflowCap(in.readDouble())
                .withInflowCap(in.readDouble());
    }

    private static <E extends Enum<E>> E constant(E[] known, DataInput in) throws IOException {
        String name = in.readUTF();
        return Arrays.stream(known)
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("it names '" + name + "', which needs a newer Surgecast"));
    }

    private static byte[] firstLine() {
        return (NAME + "\n").getBytes(US_ASCII);
    }

    /** Gzip frees its native memory only when it is closed, which must not close the caller's stream. */
    private static OutputStream keptOpen(OutputStream file) {
        return new FilterOutputStream(file) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                file.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    private static InputStream keptOpen(InputStream file) {
        return new FilterInputStream(file) {
            @Override
            public void close() {}
        };
    }
}
