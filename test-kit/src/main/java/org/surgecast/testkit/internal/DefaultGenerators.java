package org.surgecast.testkit.internal;

import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRule;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;
import org.surgecast.shape.Trajectory;
import org.surgecast.survival.SurvivalData;
import org.surgecast.testkit.Generators;

/** Lets a bare {@code @ForAll} parameter take the library's types. jqwik finds it as a service. */
public final class DefaultGenerators implements ArbitraryProvider {
    private static final Map<Class<?>, Supplier<Arbitrary<?>>> BY_TYPE = Map.of(
            ArrivalsPanel.class, Generators::panels,
            SeriesKey.class, Generators::seriesKeys,
            SurvivalData.class, Generators::survivalData,
            Trajectory.class, Generators::trajectories,
            Wave.class, Generators::waves,
            WaveRule.class, Generators::waveRules);

    @Override
    public boolean canProvideFor(TypeUsage type) {
        return BY_TYPE.containsKey(type.getRawType());
    }

    @Override
    public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
        Supplier<Arbitrary<?>> generator = BY_TYPE.get(type.getRawType());
        return generator == null ? Set.of() : Set.of(generator.get());
    }

    /** Below the default, so that a user's own provider replaces this one rather than mixing with it. */
    @Override
    public int priority() {
        return -1;
    }
}
