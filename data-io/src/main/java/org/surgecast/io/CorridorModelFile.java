package org.surgecast.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.io.internal.table.Unreadable;

/** A line with the format's name, its version as a big-endian int, and the model in gzip, which has a CRC-32. */
final class CorridorModelFile {
    private static final String FORMAT = "surgecast-corridor-model";
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    private CorridorModelFile() {}

    static void write(CorridorModel model, OutputStream file) throws IOException {
        file.write(firstLine());
        new DataOutputStream(file).writeInt(VERSION);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(file, BUFFER), BUFFER))) {
            model.write(out);
        }
    }

    static CorridorModel read(Path file) {
        try {
            // The checksum comes last, and a damaged length must not be believed before it is checked.
            try (InputStream raw = Files.newInputStream(file);
                    InputStream content = contentOf(raw)) {
                content.transferTo(OutputStream.nullOutputStream());
            }
            try (InputStream raw = Files.newInputStream(file);
                    DataInputStream content = contentOf(raw)) {
                CorridorModel model = CorridorModel.read(content);
                if (content.read() >= 0) {
                    throw new InvalidInputException("it is damaged: more follows the model");
                }
                return model;
            }
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(file + ": " + refused.getMessage(), refused);
        } catch (ZipException | EOFException | UTFDataFormatException e) {
            throw new InvalidInputException(file + ": it is damaged: it is cut short, or fails its checksum", e);
        } catch (IOException e) {
            throw Unreadable.file(file, e);
        }
    }

    private static DataInputStream contentOf(InputStream raw) throws IOException {
        if (!Arrays.equals(raw.readNBytes(firstLine().length), firstLine())) {
            throw new InvalidInputException("it is not a " + FORMAT + ", or its start is damaged");
        }
        int version = new DataInputStream(raw).readInt();
        if (version > VERSION) {
            throw new InvalidInputException("this is version " + version + " of " + FORMAT
                    + ", but this library reads up to version " + VERSION + "; use a newer Surgecast");
        }
        if (version < 1) {
            throw new InvalidInputException("it is damaged: there is no version " + version);
        }
        return new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw, BUFFER), BUFFER));
    }

    private static byte[] firstLine() {
        return (FORMAT + "\n").getBytes(US_ASCII);
    }
}
