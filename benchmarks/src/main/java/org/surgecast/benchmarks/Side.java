package org.surgecast.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Function;
import java.util.function.Supplier;

/** One contestant, which does its work once for each call. */
interface Side {
    /** The time of the work alone, and what it found. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Trial(double seconds, double cpuSeconds, double[] answer) {}

    String name();

    Trial run();

    /** Work in this JVM. Reading the answer off its result is not timed. */
    static <T> Side of(String name, Supplier<T> work, Function<T, double[]> answer) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return new Side() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Trial run() {
                long cpuStart = system.getProcessCpuTime();
                long start = System.nanoTime();
                T result = work.get();
                double seconds = (System.nanoTime() - start) / 1e9;
                double cpuSeconds = (system.getProcessCpuTime() - cpuStart) / 1e9;
                return new Trial(seconds, cpuSeconds, answer.apply(result));
            }
        };
    }
}
