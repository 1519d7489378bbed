import org.jspecify.annotations.NullMarked;

/** jqwik generators, and contract tests for the interfaces that users can implement. */
@NullMarked
module org.surgecast.testkit {
    requires transitive net.jqwik.api;
    requires transitive org.surgecast.engine;
    requires static org.apiguardian.api;
    requires org.assertj.core;

    exports org.surgecast.testkit;

    // jqwik calls the contracts' properties by reflection.
    opens org.surgecast.testkit;

    provides net.jqwik.api.SampleReportingFormat with
            org.surgecast.testkit.internal.SampleRows;
    provides net.jqwik.api.providers.ArbitraryProvider with
            org.surgecast.testkit.internal.DefaultGenerators;
}
