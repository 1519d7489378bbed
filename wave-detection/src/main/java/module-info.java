import org.jspecify.annotations.NullMarked;

/** The arrivals panel, baselines, the wave rule and the wave registry. */
@NullMarked
@SuppressWarnings("module") // The friends of the internal packages are compiled later.
module org.surgecast.detection {
    requires transitive org.surgecast.survival;
    requires commons.math3;

    exports org.surgecast.panel;
    exports org.surgecast.detection;
    exports org.surgecast.panel.internal to
            org.surgecast.engine,
            org.surgecast.io;
    exports org.surgecast.detection.internal to
            org.surgecast.engine,
            org.surgecast.io;
}
