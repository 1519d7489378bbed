import org.jspecify.annotations.NullMarked;

/** Reads tables and writes results. */
@NullMarked
module org.surgecast.io {
    requires transitive org.surgecast.corridor;
    requires transitive org.surgecast.scenario;
    requires com.fasterxml.jackson.core;
    requires commons.math3;
    requires de.siegmar.fastcsv;
    requires java.xml;

    exports org.surgecast.io;
    exports org.surgecast.io.table;
}
