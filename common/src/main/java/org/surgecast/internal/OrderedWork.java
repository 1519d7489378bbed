package org.surgecast.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.surgecast.Progress;

/** Runs numbered units on several threads and hands over their results in order, holding only a few at a time. */
public final class OrderedWork {
    private static final int UNITS_IN_FLIGHT_PER_THREAD = 4;

    private OrderedWork() {}

    /** The consumer runs on the calling thread. Interrupting that thread ends the work with a cancellation. */
    public static <T> void run(
            int units, int threads, IntFunction<T> work, Consumer<? super T> consumer, String task, Progress listener) {
        Progress.report(listener, task, 0, units);
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(threads, units)), worker -> {
            Thread thread = new Thread(worker, "surgecast-worker");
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
                Progress.report(listener, task, done + 1, units);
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
