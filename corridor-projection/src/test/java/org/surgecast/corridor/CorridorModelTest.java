package org.surgecast.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.surgecast.corridor.internal.data.Matrices.row;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorFitter.Preset;
import org.surgecast.ensemble.AdditiveModel;
import org.surgecast.ensemble.Features;
import org.surgecast.ensemble.Regressor;

class CorridorModelTest {
    @Test
    void aLoadedModelKnowsWhereItCameFromAndGivesTheSameBits() throws IOException {
        CorridorModel loaded = CorridorModel.read(new ByteArrayInputStream(bytes(Worlds.MODEL)));

        CorridorProvenance provenance = loaded.provenance();
        assertThat(List.of(provenance.firstPeriod(), provenance.lastPeriod())).containsExactly(1990, 2015);
        assertThat(provenance.preset()).isEqualTo(Preset.ANCHORED);
        assertThat(provenance).usingRecursiveComparison().isEqualTo(Worlds.MODEL.provenance());
        assertThat(project(loaded, Worlds.DEMO).worldInterval(2025, 0.9).upper())
                .isEqualTo(project(Worlds.MODEL, Worlds.DEMO)
                        .worldInterval(2025, 0.9)
                        .upper());
    }

    @Test
    void damageAnywhereIsCalledDamage() throws IOException {
        byte[] saved = bytes(Worlds.MODEL);
        // The first 39 bytes are the name, the version and gzip's own header.
        for (int place = 39; place < saved.length; place += 1 + saved.length / 40) {
            byte[] changed = saved.clone();
            changed[place] ^= 0x55;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(saved, place))) {
                assertThatThrownBy(() -> CorridorModel.read(new ByteArrayInputStream(damaged)))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void otherFlowsAreNotedButOtherFuturesAreNot() {
        CorridorData otherFutures = Worlds.copy().build();
        CorridorData otherFlows = Worlds.copy(
                        (period, corridor, flow) -> corridor == 1 ? flow + 1 : flow, column -> true)
                .build();

        assertThat(project(Worlds.MODEL, otherFutures).notes()).noneMatch(note -> note.contains("other data"));
        assertThat(project(Worlds.MODEL, otherFlows).notes()).anyMatch(note -> note.contains("other data"));
    }

    @Test
    void dataWithoutAColumnOfTheModelIsRefusedBriefly() {
        CorridorData fewer = Worlds.copy((period, corridor, flow) -> flow, column -> !column.equals("colony"))
                .build();

        assertThatThrownBy(() -> project(Worlds.MODEL, fewer))
                .hasMessageMatching("the model cannot predict .* no column 'colony' among the \\d+");
    }

    @Test
    void aCountryThatTheModelNeverSawIsNamed() {
        CorridorData more = CorridorData.builder(List.of("NEW", "XAX"))
                .country("NEW", 2015, "population", 10)
                .country("XAX", 2015, "population", 10)
                .flow("NEW", "XAX", 2015, 1)
                .build();

        assertThat(Worlds.MODEL.notesFor(more)).anyMatch(note -> note.contains("no trend for NEW,"));
    }

    @Test
    void thePublishedPresetHasThePublishedMembers() {
        Features features = Worlds.DEMO.features(2015);
        double[] targets = Worlds.DEMO.targets(2015);

        Map<String, Regressor> members =
                CorridorModel.fitter().withPreset(Preset.PUBLISHED).members(features.names(), true);

        assertThat(members).containsOnlyKeys("gam", "forest", "boosting");
        AdditiveModel.Fit gam = (AdditiveModel.Fit)
                Objects.requireNonNull(members.remove("gam")).fit(features, targets);
        assertThat(gam.degreesOfFreedom().size() + gam.leftOut().size()).isEqualTo(7 + 12);
        assertThat(gam.degreesOfFreedom()).containsKey("diaspora").doesNotContainKey("log_flow_rate_anchor");
        assertThat(members.values())
                .allMatch(member -> member.fit(features.subset(new int[] {0}), row(1))
                        .toString()
                        .startsWith("500 trees"));
    }

    private static Projection project(CorridorModel model, CorridorData data) {
        return CorridorProjector.of(model, data).withLastYear(2025).project("high", CorridorScenario.baselinePlus());
    }

    private static byte[] bytes(CorridorModel model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.write(bytes);
        return bytes.toByteArray();
    }
}
