package org.surgecast.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.internal.waves.RegistryCheck;
import org.surgecast.panel.ArrivalsPanel;

/** How a panel's waves are found: by the rule, unless the user gave a registry of their own. */
record Detection(WaveRule rule, @Nullable Function<ArrivalsPanel, ? extends WaveRegistry> own) {
    WaveRegistry registry(ArrivalsPanel panel) {
        return own == null ? WaveRegistry.of(rule, panel) : RegistryCheck.against(panel, own.apply(panel));
    }
}
