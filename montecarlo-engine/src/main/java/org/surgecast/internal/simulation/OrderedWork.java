package org.surgecast.internal.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Runs numbered units on several threads and hands over their results in order, holding only a few at a time. */
public final class OrderedWork {
    private static final int UNITS_IN_FLIGHT_PER_THREAD = 4;

    private OrderedWork() {}

    /** The consumer runs on the calling thread. Interrupting that thread ends the work with a cancellation. */
    public static <T> void run(int units, int threads, IntFunction<T> work, Consumer<? super T> consumer) {
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(threads, units)), task -> {
            Thread thread = new Thread(task, "surgecast-worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Future<T>> pending = new ArrayDeque<>();
            int submitted = 0;
            for (int done = 0; done < units; done++) {
                while (submitted < units && pending.size() < threads * UNITS_IN_FLIGHT_PER_THREAD) {
                    int unit = submitted++;
                    pending.add(pool.submit(() -> work.apply(unit)));
                }
                consumer.accept(await(pending.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the work was interrupted");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (failed.getCause() instanceof Error cause) {
                throw cause;
            }
            throw new IllegalStateException(failed);
        }
    }
}
