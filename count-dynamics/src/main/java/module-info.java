import org.jspecify.annotations.NullMarked;

/** How counts move, and the model of months. It knows nothing of waves, serves the engine, and has no API. */
@NullMarked
@SuppressWarnings("module") // The engine is compiled later.
module org.surgecast.dynamics {
    requires transitive org.surgecast.common;
    requires org.apache.commons.rng.api;
    requires commons.math3;

    exports org.surgecast.internal.counts to
            org.surgecast.engine;
    exports org.surgecast.internal.months to
            org.surgecast.engine;
}
