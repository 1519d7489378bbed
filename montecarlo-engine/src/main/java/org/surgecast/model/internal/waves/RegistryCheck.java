package org.surgecast.model.internal.waves;

import java.util.HashSet;
import java.util.Set;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.SeriesKey;

/** Refuses a user's registry that would be misread as the waves of a panel. */
public final class RegistryCheck {
    private RegistryCheck() {}

    public static WaveRegistry against(ArrivalsPanel panel, WaveRegistry registry) {
        int year = panel.lastYear();
        if (registry.year() != year) {
            throw new InvalidInputException(
                    "the registry stands at " + registry.year() + ", but the panel ends in " + year);
        }
        Set<SeriesKey> live = new HashSet<>();
        for (Wave wave : registry.waves()) {
            if (wave.isLive() ? wave.lastObservedYear() != year : wave.lastObservedYear() > year) {
                throw new InvalidInputException("the registry stands at " + year + ", but its wave " + wave.id()
                        + " has counts up to " + wave.lastObservedYear());
            }
            if (wave.isLive() && !live.add(wave.key())) {
                throw new InvalidInputException("the registry has two live waves of " + wave.key());
            }
        }
        return registry;
    }
}
