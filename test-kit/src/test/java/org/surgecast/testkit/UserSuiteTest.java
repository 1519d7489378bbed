package org.surgecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.surgecast.detection.WaveRule;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.SurvivalData;

/** What a user meets when jqwik runs the kit: shrinking, seeds and tries. */
class UserSuiteTest {
    private static final String TRIES = "surgecast.testkit.tries";
    private static final String SEED = "surgecast.testkit.seed";

    static class FalseClaims {
        @Property(seed = "1")
        void noWaveLastsTwoYears(@ForAll ArrivalsPanel panel) {
            boolean none = WaveRule.defaults().detect(panel).stream().allMatch(wave -> wave.duration() < 2);
            assertThat(none).withFailMessage("%s", panel.series()).isTrue();
        }

        @Property(seed = "1")
        void noYearIsUnknown(@ForAll Trajectory seen) {
            assertThat(seen.arrivalsAt(seen.age())).withFailMessage("%s", seen).isNotNaN();
        }

        @Property(seed = "1")
        void noRowIsCensored(@ForAll SurvivalData data) {
            assertThat(data.events()).withFailMessage("%s", data).isEqualTo(data.size());
        }
    }

    static class Recording {
        static final List<Trajectory> SEEN = new ArrayList<>();

        @Promise
        void record(@ForAll Trajectory seen) {
            SEEN.add(seen);
        }
    }

    @PropertyDefaults(tries = 7)
    static class FewerTries extends Recording {}

    @Test
    void failuresShrinkToSmallSamples() {
        assertThat(run(FalseClaims.class, "noWaveLastsTwoYears").get(0))
                .hasMessage("[Bhutan to Ohio from 1998: [0.0, 2.0, 2.0]]");
        assertThat(run(FalseClaims.class, "noYearIsUnknown").get(0))
                .hasMessage("Trajectory[baseline=1.0, arrivals=[2.0, NaN]]");
        assertThat(run(FalseClaims.class, "noRowIsCensored").get(0)).hasMessageContaining("rows=2, events=1");
    }

    @Test
    void aPromiseMakesTheSameFiftyTries() {
        assertThat(tries(Recording.class)).hasSize(50).isEqualTo(tries(Recording.class));
    }

    @Test
    void aSubclassSetsTheTries() {
        assertThat(tries(FewerTries.class)).hasSize(7);
    }

    @Test
    void systemPropertiesSetTheTriesAndTheSeed() {
        List<Trajectory> usual = tries(Recording.class);
        try {
            System.setProperty(TRIES, "50");
            assertThat(tries(FewerTries.class)).isEqualTo(usual);
            System.setProperty(SEED, "2");
            assertThat(tries(FewerTries.class)).hasSize(50).isNotEqualTo(usual);
            System.setProperty(TRIES, "many");
            assertThat(run(Recording.class, "record").get(0)).hasMessageContaining(TRIES + " must be a whole number");
        } finally {
            System.clearProperty(TRIES);
            System.clearProperty(SEED);
        }
    }

    private static List<Trajectory> tries(Class<? extends Recording> suite) {
        Recording.SEEN.clear();
        assertThat(run(suite, "record")).isEmpty();
        return List.copyOf(Recording.SEEN);
    }

    private static List<Throwable> run(Class<?> suite, String property) {
        return Fault.failures(
                suite,
                ReflectionSupport.findMethods(
                                suite, method -> method.getName().equals(property), HierarchyTraversalMode.TOP_DOWN)
                        .get(0));
    }
}
