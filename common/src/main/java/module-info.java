import org.jspecify.annotations.NullMarked;

/** The input error, progress reports and units of work that all modules share. */
@NullMarked
@SuppressWarnings("module") // The friends of the internal packages are compiled later.
module org.surgecast.common {
    requires transitive org.jspecify;
    requires ejml.core;
    requires ejml.ddense;
    requires org.slf4j;
    requires static org.apache.commons.rng.api;
    requires static org.apache.commons.rng.core;
    requires static org.apache.commons.rng.sampling;
    requires static com.fasterxml.jackson.core;

    exports org.surgecast;
    exports org.surgecast.internal to
            org.surgecast.survival,
            org.surgecast.detection,
            org.surgecast.shape,
            org.surgecast.dynamics,
            org.surgecast.engine,
            org.surgecast.scenario,
            org.surgecast.ensemble,
            org.surgecast.corridor,
            org.surgecast.io;
    exports org.surgecast.internal.json to
            org.surgecast.survival,
            org.surgecast.dynamics,
            org.surgecast.detection,
            org.surgecast.engine,
            org.surgecast.io;
}
