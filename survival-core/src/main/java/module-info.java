import org.jspecify.annotations.NullMarked;

/** Survival estimators, their diagnostics and a duration sampler. */
@NullMarked
@SuppressWarnings("module") // The friend of the internal package is compiled later.
module org.surgecast.survival {
    requires transitive org.surgecast.common;
    requires transitive org.apache.commons.rng.api;
    requires commons.math3;
    requires com.fasterxml.jackson.core;

    exports org.surgecast.survival;
    exports org.surgecast.survival.curve;
    exports org.surgecast.survival.evaluation;
    exports org.surgecast.survival.regression;
    exports org.surgecast.survival.internal.stored to
            org.surgecast.engine;
}
