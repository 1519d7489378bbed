import org.jspecify.annotations.NullMarked;

/** Fits the wave model to a panel, simulates paths and summarises them. */
@NullMarked
module org.surgecast.engine {
    requires transitive org.surgecast.detection;
    requires transitive org.surgecast.shape;
    requires transitive org.surgecast.survival;
    requires org.surgecast.dynamics;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires com.fasterxml.jackson.core;
    requires commons.math3;

    exports org.surgecast.engine;
    exports org.surgecast.model;
}
