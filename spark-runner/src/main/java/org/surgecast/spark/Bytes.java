package org.surgecast.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.surgecast.InvalidInputException;

/** Java serialisation, which is what parts promise, whichever serialiser the session is set to use. */
final class Bytes {
    private Bytes() {}

    static byte[] of(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (NotSerializableException failure) {
            throw new InvalidInputException(
                    failure.getMessage() + " cannot be sent between machines; build it inside the recipe, or capture"
                            + " it as a Portable",
                    failure);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    static Serializable read(byte[] bytes) {
        try (ObjectInputStream in = new ApplicationObjects(bytes)) {
            return (Serializable) in.readObject();
        } catch (IOException | ClassNotFoundException failure) {
            throw new IllegalStateException("the driver and the executors need the same jars", failure);
        }
    }

    /** Spark offers an application's jars through the thread's class loader, which need not be this library's. */
    private static final class ApplicationObjects extends ObjectInputStream {
        ApplicationObjects(byte[] bytes) throws IOException {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        type.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException elsewhere) {
                return super.resolveClass(type);
            }
        }
    }
}
