import org.jspecify.annotations.NullMarked;

/** Fits the wave model to a panel, simulates paths and summarises them. */
@NullMarked
@SuppressWarnings("module") // The friends of the internal package are compiled later.
module org.surgecast.engine {
    requires transitive org.surgecast.detection;
    requires transitive org.surgecast.shape;
    requires transitive org.surgecast.survival;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires com.fasterxml.jackson.core;
    requires commons.math3;

    exports org.surgecast.engine;
    exports org.surgecast.model;
    exports org.surgecast.model.internal.json to
            org.surgecast.corridor,
            org.surgecast.io;
    exports org.surgecast.model.internal.simulation to
            org.surgecast.scenario,
            org.surgecast.corridor;
}
