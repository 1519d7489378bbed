package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;

/** A broken implementation, the property that must catch it, and words that the failure must hold. */
record Fault<T>(String property, String words, T broken, Class<? extends Throwable> thrown) {
    // Held, so that the level lasts: each run would say that jqwik's database is off.
    private static final Logger JQWIK_SETUP = Logger.getLogger("net.jqwik.engine");

    static {
        JQWIK_SETUP.setLevel(Level.WARNING);
    }

    Fault(String property, String words, T broken) {
        this(property, words, broken, AssertionError.class);
    }

    /** Runs each fault through jqwik, as a user's suite would. No property of the contract may lack one. */
    static <T> Stream<DynamicTest> areCaught(Class<?> suite, Consumer<T> install, List<Fault<T>> faults) {
        Map<String, Method> properties = Arrays.stream(suite.getSuperclass().getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Promise.class))
                .collect(Collectors.toMap(Method::getName, method -> method));
        assertThat(faults).extracting(Fault::property).hasSameElementsAs(properties.keySet());
        return faults.stream()
                .map(fault -> DynamicTest.dynamicTest(fault.property + ": " + fault.words, () -> {
                    install.accept(fault.broken);
                    assertThat(failures(suite, properties.get(fault.property)))
                            .as(fault.property)
                            .singleElement()
                            .satisfies(failure -> assertThat(failure)
                                    .isInstanceOf(fault.thrown)
                                    .hasMessageContaining(fault.words)
                                    .satisfies(thrown -> assertThat(
                                                    thrown.toString().lines().count() + thrown.getStackTrace().length)
                                            .isLessThan(20)));
                }));
    }

    static List<Throwable> failures(Class<?> suite, Method property) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectMethod(suite, property))
                                .filters(EngineFilter.includeEngines("jqwik"))
                                .configurationParameter("jqwik.database", "")
                                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                                .build(),
                        listener);
        assertThat(listener.getSummary().getTestsStartedCount()).isOne();
        return listener.getSummary().getFailures().stream()
                .map(Failure::getException)
                .toList();
    }
}
