import org.jspecify.annotations.NullMarked;

/** The input error, progress reports and units of work that all modules share. */
@NullMarked
@SuppressWarnings("module") // The friends of the internal package are compiled later.
module org.surgecast.common {
    requires transitive org.jspecify;

    exports org.surgecast;
    exports org.surgecast.internal to
            org.surgecast.survival,
            org.surgecast.detection,
            org.surgecast.shape,
            org.surgecast.engine,
            org.surgecast.scenario,
            org.surgecast.ensemble,
            org.surgecast.corridor,
            org.surgecast.io;
}
