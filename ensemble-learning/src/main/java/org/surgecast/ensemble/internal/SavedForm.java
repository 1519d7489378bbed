package org.surgecast.ensemble.internal;

import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.surgecast.InvalidInputException;

/** The parts that saved models are made of. Memory grows only with the bytes read, whatever a count claims. */
public final class SavedForm {
    private static final int VERSION = 1;

    private SavedForm() {}

    /** Writes the content. */
    public interface Writer {
        void write(DataOutput out) throws IOException;
    }

    /** Reads the content, or an element of a list. */
    public interface Reader<T> {
        T read(DataInput in) throws IOException;
    }

    /** Writes the version, the content, and the checksum of both. */
    public static void writeChecked(OutputStream out, Writer content) throws IOException {
        CRC32 checksum = new CRC32();
        DataOutputStream checked =
                new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(out, checksum)));
        checked.writeByte(VERSION);
        content.write(checked);
        checked.flush();
        new DataOutputStream(out).writeInt((int) checksum.getValue());
    }

    /** Reads what {@link #writeChecked} wrote, and not a byte more. */
    public static <T> T readChecked(InputStream in, Reader<T> content) throws IOException {
        CRC32 checksum = new CRC32();
        DataInput checked = new DataInputStream(new CheckedInputStream(in, checksum));
        try {
            int version = checked.readUnsignedByte();
            if (version != VERSION) {
                throw new InvalidInputException(
                        "the saved model is damaged, or needs a newer Surgecast: its version is " + version
                                + ", and this library reads version " + VERSION);
            }
            T value = content.read(checked);
            require(new DataInputStream(in).readInt() == (int) checksum.getValue(), "its checksum does not match");
            return value;
        } catch (EOFException | UTFDataFormatException broken) {
            throw new InvalidInputException("the saved model is damaged: it is cut short or garbled", broken);
        }
    }

    public static void writeNumbers(DataOutput out, double[] values) throws IOException {
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    public static double[] readNumbers(DataInput in) throws IOException {
        int count = readCount(in);
        double[] values = new double[Math.min(count, 1024)];
        for (int i = 0; i < count; i++) {
            if (i == values.length) {
                values = Arrays.copyOf(values, (int) Math.min(count, 2L * i));
            }
            values[i] = readNumber(in);
        }
        return values;
    }

    public static double readNumber(DataInput in) throws IOException {
        double value = in.readDouble();
        require(Double.isFinite(value), "a number is not finite");
        return value;
    }

    public static void writeNames(DataOutput out, List<String> names) throws IOException {
        out.writeInt(names.size());
        for (String name : names) {
            out.writeUTF(name);
        }
    }

    public static List<String> readNames(DataInput in) throws IOException {
        return readList(in, DataInput::readUTF);
    }

    public static <T> List<T> readList(DataInput in, Reader<T> element) throws IOException {
        List<T> elements = new ArrayList<>();
        for (int left = readCount(in); left > 0; left--) {
            elements.add(element.read(in));
        }
        return List.copyOf(elements);
    }

    public static void require(boolean holds, String fault) {
        if (!holds) {
            throw damaged(fault);
        }
    }

    public static InvalidInputException damaged(String fault) {
        return new InvalidInputException("the saved model is damaged: " + fault);
    }

    private static int readCount(DataInput in) throws IOException {
        int count = in.readInt();
        require(count >= 0, "a count is negative");
        return count;
    }
}
