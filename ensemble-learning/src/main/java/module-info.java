import org.jspecify.annotations.NullMarked;

/** Additive models, forests, boosting, stacking and conformal intervals. It knows nothing of migration. */
@NullMarked
module org.surgecast.ensemble {
    requires transitive org.surgecast.common;
    requires ejml.core;
    requires ejml.ddense;

    exports org.surgecast.ensemble;
}
