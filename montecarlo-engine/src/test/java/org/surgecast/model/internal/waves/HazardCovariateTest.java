package org.surgecast.model.internal.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Field;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.surgecast.detection.WaveRule;
import org.surgecast.model.WaveCovariates;
import org.surgecast.panel.SeriesKey;
import org.surgecast.panel.YearlyCovariates;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.HazardCurve;
import org.surgecast.survival.ProportionalHazards;

class HazardCovariateTest {
    /** So no covariate can be fitted, and then ignored by the paths. */
    @Property(tries = 30, seed = "5")
    void thePathsHazardIsTheModelsWhateverItsTerms(@ForAll long seed) {
        Random random = new Random(seed);
        WaveRule rule = WaveRule.defaults();
        WaveState wave = new WaveState();
        wave.start(40, 60, 60 + 900 * random.nextDouble(), rule);
        wave.goOn(60 + 900 * random.nextDouble(), rule);
        wave.expectPeak(1500 * random.nextDouble());
        wave.expectFall(random.nextDouble());
        SeriesKey key = new SeriesKey("A", "X");
        Covariates x = wave.addTo(new WaveStart(key, 2005, "Asia", 2008).covariates());
        ProportionalHazards.Builder terms = ProportionalHazards.builder()
                .baseline(HazardCurve.ofCumulativeHazard(new double[] {1, 2}, new double[] {0.2, 0.5}));
        x.names().stream()
                .filter(name -> !x.hasLevel(name))
                .forEach(name -> terms.term(name, random.nextDouble() - 0.5));
        ProportionalHazards model = terms.build();

        double[] hazard = new double[1];
        WaveHazard.of(model, x, new CovariatesAhead(YearlyCovariates.none(), key, 2006))
                .of(new WaveState[] {wave}, 1, 0, hazard);

        assertThat(x.names())
                .containsExactlyInAnyOrderElementsOf(
                        HazardCovariate.ALL.stream().map(HazardCovariate::name).toList());
        assertThat(hazard[0])
                .isCloseTo(model.cumulativeHazard(2, x) - model.cumulativeHazard(1, x), withinPercentage(1e-4));
    }

    @Test
    void everyPublishedNameIsDeclared() throws IllegalAccessException {
        for (Field constant : WaveCovariates.class.getFields()) {
            if (!constant.getName().equals("OTHER_REGION")) {
                assertThat(HazardCovariate.named((String) constant.get(null)))
                        .as(constant.getName())
                        .isPresent();
            }
        }
    }
}
