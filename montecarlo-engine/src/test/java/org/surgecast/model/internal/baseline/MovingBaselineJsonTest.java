package org.surgecast.model.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import org.junit.jupiter.api.Test;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.internal.counts.Sizes;
import org.surgecast.internal.json.Json;
import org.surgecast.panel.ArrivalsPanel;

class MovingBaselineJsonTest {
    private static final ArrivalsPanel PANEL = SimulatedPanels.demo();
    private static final MovingBaseline FITTED =
            MovingBaseline.fit(PANEL, new PanelSignals(PANEL), share -> fail("it needs no built-in baseline"));
    private static final String STORED = Json.write(MovingBaselineJson.write(FITTED));

    @Test
    void coefficientsFollowTheirNamesAndNotTheirPlaces() {
        String swapped = STORED.replace("recent_gap", "@")
                .replace("long_gap", "recent_gap")
                .replace("@", "long_gap");

        assertThat(changeBy("long_gap", read(swapped))).isNotZero().isEqualTo(changeBy("recent_gap", FITTED));
    }

    @Test
    void aPredictorThatTheModelDoesNotNameHasNoEffect() {
        MovingBaseline older = read(STORED.replaceAll(",\\s*\"share_gap\" : \\[.*]", ""));

        assertThat(changeBy("share_gap", FITTED)).isNotZero();
        assertThat(changeBy("share_gap", older)).isZero();
        assertThat(changeBy("origin_change", older)).isEqualTo(changeBy("origin_change", FITTED));
    }

    @Test
    void refusesAPredictorThatItDoesNotKnow() {
        assertThatThrownBy(() -> read(STORED.replace("share_gap", "rainfall")))
                .hasMessageContaining("the predictor 'rainfall'");
    }

    private static MovingBaseline read(String text) {
        return MovingBaselineJson.read(Json.parse(text), 2);
    }

    private static double changeBy(String predictor, MovingBaseline baseline) {
        int place = Predictor.ALL.stream().map(Predictor::name).toList().indexOf(predictor);
        return baseline.laws().get(0).medianChange.coefficientsUnsafe()[Sizes.KNOT_OF_TEN][place];
    }
}
