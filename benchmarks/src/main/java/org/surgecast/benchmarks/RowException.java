package org.surgecast.benchmarks;

/** A comparison has no figure: a peer or its data is missing, a side failed, or the answers differ. */
final class RowException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RowException(String reason) {
        super(reason);
    }
}
