package org.surgecast.ensemble;

import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.surgecast.InvalidInputException;

/** The parts that saved models are made of. Memory grows only with the bytes read, whatever a count claims. */
final class SavedForm {
    private SavedForm() {}

    interface Writer {
        void write(DataOutput out) throws IOException;
    }

    interface Reader<T> {
        T read(DataInput in) throws IOException;
    }

    /** Writes the content, then its checksum. */
    static void writeChecked(DataOutput out, Writer content) throws IOException {
        OutputStream sink = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                out.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }
        };
        CRC32 checksum = new CRC32();
        DataOutputStream checked =
                new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(sink, checksum)));
        content.write(checked);
        checked.flush();
        out.writeInt((int) checksum.getValue());
    }

    /** Reads what {@link #writeChecked} wrote, and not a byte more. */
    static <T> T readChecked(DataInput in, Reader<T> content) throws IOException {
        CRC32 checksum = new CRC32();
        T value = content.read(new DataInputStream(new InputStream() {
            @Override
            public int read() throws IOException {
                int next = in.readUnsignedByte();
                checksum.update(next);
                return next;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                in.readFully(bytes, offset, length);
                checksum.update(bytes, offset, length);
                return length;
            }
        }));
        require(in.readInt() == (int) checksum.getValue(), "its checksum does not match");
        return value;
    }

    static void writeNumbers(DataOutput out, double[] values) throws IOException {
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    static double[] readNumbers(DataInput in) throws IOException {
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

    static double readNumber(DataInput in) throws IOException {
        double value = in.readDouble();
        require(Double.isFinite(value), "a number is not finite");
        return value;
    }

    static void writeNames(DataOutput out, List<String> names) throws IOException {
        out.writeInt(names.size());
        for (String name : names) {
            out.writeUTF(name);
        }
    }

    static List<String> readNames(DataInput in) throws IOException {
        return readList(in, DataInput::readUTF);
    }

    static <T> List<T> readList(DataInput in, Reader<T> element) throws IOException {
        List<T> elements = new ArrayList<>();
        for (int left = readCount(in); left > 0; left--) {
            elements.add(element.read(in));
        }
        return List.copyOf(elements);
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw damaged(fault);
        }
    }

    static InvalidInputException damaged(String fault) {
        return new InvalidInputException("the saved model is damaged: " + fault);
    }

    private static int readCount(DataInput in) throws IOException {
        int count = in.readInt();
        require(count >= 0, "a count is negative");
        return count;
    }
}
