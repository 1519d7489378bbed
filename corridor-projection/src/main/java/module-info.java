import org.jspecify.annotations.NullMarked;

/** Features, validation and projection of country-to-country flows. */
@NullMarked
module org.surgecast.corridor {
    requires transitive org.surgecast.ensemble;
    requires transitive org.surgecast.engine;
    requires commons.math3;

    exports org.surgecast.corridor;
}
