import org.jspecify.annotations.NullMarked;

/** Survival estimators, their diagnostics and a duration sampler. */
@NullMarked
module org.surgecast.survival {
    requires transitive org.surgecast.common;
    requires transitive org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires commons.math3;

    exports org.surgecast.survival;
    exports org.surgecast.survival.evaluation;
}
