import org.jspecify.annotations.NullMarked;

/** The rise, peak and decline of a wave: its curve, priors and posterior. */
@NullMarked
module org.surgecast.shape {
    requires transitive org.surgecast.common;
    requires transitive org.apache.commons.rng.api;
    requires commons.math3;

    exports org.surgecast.shape;
}
