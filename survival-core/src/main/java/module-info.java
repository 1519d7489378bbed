import org.jspecify.annotations.NullMarked;

/** Survival estimators, their diagnostics and a duration sampler. */
@NullMarked
@SuppressWarnings("module") // The friends of the internal package are compiled later.
module org.surgecast.survival {
    requires transitive org.apache.commons.rng.api;
    requires transitive org.jspecify;
    requires org.apache.commons.rng.sampling;
    requires commons.math3;

    exports org.surgecast;
    exports org.surgecast.survival;
    exports org.surgecast.survival.evaluation;
    exports org.surgecast.internal to
            org.surgecast.detection,
            org.surgecast.shape,
            org.surgecast.engine,
            org.surgecast.scenario,
            org.surgecast.io;
}
