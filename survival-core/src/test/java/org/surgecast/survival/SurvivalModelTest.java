package org.surgecast.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.surgecast.survival.Fixtures.NONE;
import static org.surgecast.survival.Fixtures.assertRefused;
import static org.surgecast.survival.Fixtures.values;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SurvivalModelTest {
    @Property(seed = "4", tries = 100)
    void aConstantHazardIsGeometricAtAnyAge(
            @ForAll @DoubleRange(min = 0.2, max = 5) double rate, @ForAll @IntRange(min = 1, max = 5000) int age) {
        SurvivalModel model = (time, x) -> rate * time;
        double goesOn = Math.exp(-rate);
        assertThat(model.conditionalSurvival(age, 0, NONE)).isEqualTo(1);
        assertThat(model.conditionalSurvival(age, 3, NONE)).isCloseTo(Math.pow(goesOn, 3), within(1e-10));
        assertThat(model.endProbability(age, NONE)).isCloseTo(1 - goesOn, within(1e-10));
        assertThat(model.expectedRemaining(age, NONE)).isCloseTo(goesOn / (1 - goesOn), within(1e-10));
        double[] mass = model.remainingMass(age, NONE);
        assertThat(mass[2]).isCloseTo(goesOn * goesOn * (1 - goesOn), within(1e-10));
        assertThat(Arrays.stream(mass).sum()).isCloseTo(1, within(1e-14));
    }

    @Test
    void anImmortalModelStopsAtTheLimit() {
        SurvivalModel model = (time, x) -> 0;
        assertThat(model.expectedRemaining(3, NONE)).isEqualTo(SurvivalModel.MAX_REMAINING_YEARS);
        assertThat(model.remainingMass(3, NONE))
                .hasSize(SurvivalModel.MAX_REMAINING_YEARS + 1)
                .endsWith(0.0, 1.0);
    }

    @Test
    void massStopsWhereSurvivalDoes() {
        SurvivalModel uniform = (time, x) -> -Math.log(Math.max(0, 1 - time / 4));
        assertThat(uniform.remainingMass(2, NONE)).containsExactly(values(1 / 3.0, 1 / 3.0, 1 / 3.0), within(1e-15));
        assertThat(uniform.endProbability(4, NONE)).isEqualTo(1);
        assertRefused(() -> uniform.remainingMass(5, NONE), "no chance of reaching age 5");
    }

    @Test
    void aBrokenModelIsNamed() {
        SurvivalModel undefined = (time, x) -> time < 4 ? time : Double.NaN;
        assertRefused(() -> undefined.expectedRemaining(1, NONE), "NaN at time 4");
        assertRefused(() -> undefined.survival(5, NONE), "NaN at time 5");
        SurvivalModel falling = (time, x) -> 1 / (1 + time);
        assertRefused(() -> falling.endProbability(1, NONE), "must not fall", "from 1 to 0.5");
        assertRefused(() -> DurationSampler.of(falling, 1, NONE), "must not fall");
    }

    @Test
    void refusesBadArguments() {
        SurvivalModel model = (time, x) -> time;
        assertRefused(() -> model.endProbability(0, NONE), "age must be at least 1");
        assertRefused(() -> model.conditionalSurvival(1, -1, NONE), "years");
        assertRefused(() -> model.survival(Double.NaN, NONE), "time");
    }
}
