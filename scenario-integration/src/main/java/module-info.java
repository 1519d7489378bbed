import org.jspecify.annotations.NullMarked;

/** Scenarios, outside baselines and forecast validation. */
@NullMarked
module org.surgecast.scenario {
    requires transitive org.surgecast.engine;
    requires commons.math3;

    exports org.surgecast.scenario;
    exports org.surgecast.validation;
}
