package org.surgecast.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.surgecast.InvalidInputException;

/**
 * Files that are being written beside their places. Those not moved into place are deleted on closing, or as the JVM
 * shuts down if that comes first. The shutdown hook is there only until closing.
 */
final class Drafts implements AutoCloseable {
    private final Map<Path, Path> byPlace = new HashMap<>();
    private final Thread hook = new Thread(this::discard, "surgecast-drafts");
    private boolean discarded;

    Drafts() {
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(hook));
    }

    synchronized OutputStream open(Path place) throws IOException {
        requireKept();
        // A move would replace a device or a pipe, and fail on a folder after other files had been moved.
        if (Files.exists(place) && !Files.isRegularFile(place)) {
            throw new InvalidInputException("cannot write " + place + ": it is there already, and is not a plain file");
        }
        Path draft = place.toAbsolutePath().resolveSibling(".surgecast-" + UUID.randomUUID() + ".part");
        Path folder = draft.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        byPlace.put(place, draft);
        return Files.newOutputStream(draft);
    }

    synchronized void moveInto(Path place) throws IOException {
        requireKept();
        Files.move(Objects.requireNonNull(byPlace.get(place)), place, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() {
        try {
            discard();
        } finally {
            unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(hook));
        }
    }

    private void requireKept() {
        if (discarded) {
            throw new InvalidInputException("nothing was written, since the run was interrupted");
        }
    }

    private synchronized void discard() {
        discarded = true;
        for (Path draft : byPlace.values().stream().filter(Files::exists).toList()) {
            try {
                Files.delete(draft);
            } catch (IOException failure) {
                throw new InvalidInputException("cannot delete " + draft + ": " + failure, failure);
            }
        }
    }

    private static void unlessShuttingDown(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException shuttingDown) {
            // Hooks are fixed by now. A caller may be saving its results from a hook of its own.
        }
    }
}
