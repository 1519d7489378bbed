import org.jspecify.annotations.NullMarked;

/** The arrivals panel, baselines, the wave rule and the wave registry. */
@NullMarked
module org.surgecast.detection {
    requires transitive org.surgecast.survival;
    requires commons.math3;

    exports org.surgecast.panel;
    exports org.surgecast.detection;
}
