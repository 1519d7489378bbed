import org.jspecify.annotations.NullMarked;

/** Survival estimators, their diagnostics and a duration sampler. */
@NullMarked
module org.surgecast.survival {
    requires transitive org.surgecast.common;
    requires transitive org.apache.commons.rng.api;
    requires commons.math3;

    exports org.surgecast.survival;
    exports org.surgecast.survival.curve;
    exports org.surgecast.survival.evaluation;
    exports org.surgecast.survival.regression;
}
