package org.surgecast.testkit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.panel.SeriesKey;

/** A sound registry that takes the interface's default methods, as a user's would. Subclasses break one thing. */
class WrappedRegistry implements WaveRegistry {
    static final WaveRule RULE = WaveRule.defaults().withBaseline(Baseline.trailing(3));

    final WaveRegistry sound;
    private final Function<WaveRegistry, WaveRegistry> wrap;

    WrappedRegistry(WaveRegistry sound, Function<WaveRegistry, WaveRegistry> wrap) {
        this.sound = sound;
        this.wrap = wrap;
    }

    static WaveRegistry of(WaveRegistry sound) {
        return new WrappedRegistry(sound, WrappedRegistry::of);
    }

    @Override
    public int year() {
        return sound.year();
    }

    @Override
    public List<Wave> waves() {
        return sound.waves();
    }

    @Override
    public WaveRegistry update(int year, Map<SeriesKey, Double> counts) {
        return wrap.apply(sound.update(year, counts));
    }
}
