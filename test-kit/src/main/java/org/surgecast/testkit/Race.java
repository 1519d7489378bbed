package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Looks for state that threads share, by asking different questions at once. It can miss a rare race. */
final class Race {
    static final int THREADS = 3;

    private Race() {}

    /**
     * Checks that each thread gets the answer that it would get alone.
     *
     * @param question gives the answer for a thread's number, from 0. The threads go first, to meet cold caches
     */
    static void assertSameAsAlone(String what, IntFunction<?> question) throws InterruptedException {
        List<Object> together = askAtOnce(what, question);
        for (int thread = 0; thread < THREADS; thread++) {
            assertThat(together.get(thread))
                    .as("%s must answer the same from several threads as from one", what)
                    .isEqualTo(question.apply(thread));
        }
    }

    private static List<Object> askAtOnce(String what, IntFunction<?> question) throws InterruptedException {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Object>> calls = IntStream.range(0, THREADS)
                .<Callable<Object>>mapToObj(thread -> () -> {
                    start.await();
                    return question.apply(thread);
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            List<Object> answers = new ArrayList<>();
            for (Future<Object> answer : pool.invokeAll(calls)) {
                answers.add(answer.get());
            }
            return answers;
        } catch (ExecutionException failure) {
            throw new AssertionError(what + " failed when called from several threads: " + failure.getCause(), failure);
        } finally {
            pool.shutdownNow();
        }
    }
}
