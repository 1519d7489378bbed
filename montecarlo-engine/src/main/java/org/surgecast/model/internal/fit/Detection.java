package org.surgecast.model.internal.fit;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.Wave;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.internal.waves.RegistryCheck;
import org.surgecast.panel.ArrivalsPanel;

/** How a panel's waves are found: by the rule, unless the user gave a registry of their own. */
public record Detection(WaveRule rule, @Nullable Function<ArrivalsPanel, ? extends WaveRegistry> own) {
    public WaveRegistry registry(ArrivalsPanel panel) {
        return own == null ? WaveRegistry.of(rule, panel) : RegistryCheck.against(panel, own.apply(panel));
    }

    /**
     * With the rule loosened so that it confirms these waves. Otherwise a user's short or small waves would enter the
     * hazard's fit only in the year that they end, and teach it that every wave ends at once.
     */
    Detection admitting(List<Wave> confirmed) {
        int shortest = confirmed.stream().mapToInt(Wave::duration).reduce(rule.minRun(), Math::min);
        double smallest = confirmed.stream().mapToDouble(Wave::peak).reduce(rule.minPeak(), Math::min);
        return new Detection(rule.withMinRun(shortest).withMinPeak(smallest), own);
    }
}
