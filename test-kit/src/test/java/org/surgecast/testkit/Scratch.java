package org.surgecast.testkit;

import java.util.concurrent.locks.LockSupport;

/** A field used as working space: right for one thread, and wrong for several. */
final class Scratch<T> {
    private volatile T held;

    T pass(T value) {
        held = value;
        LockSupport.parkNanos(10_000);
        return held;
    }
}
