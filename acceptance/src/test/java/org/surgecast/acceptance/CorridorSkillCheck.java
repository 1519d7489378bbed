package org.surgecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorScore;
import org.surgecast.corridor.CorridorScore.Protocol;
import org.surgecast.corridor.CorridorValidation;
import org.surgecast.corridor.PersonsScore;
import org.surgecast.io.Corridors;

class CorridorSkillCheck {
    @Test
    void defaultBeatsPersistenceWithIntervalsThatHold() {
        CorridorValidation result = CorridorModel.fitter().validate(Corridors.read(RealData.file("corridors")));

        CorridorScore persistence = result.pooled(Protocol.OBSERVED_LAGS, CorridorValidation.PERSISTENCE);
        assertThat(persistence.rows()).isEqualTo(509_904);
        assertThat(persistence.rSquared().orElseThrow()).isCloseTo(0.845, within(5e-4));
        assertThat(result.pooled(Protocol.OBSERVED_LAGS, CorridorValidation.STACK)
                        .rSquared()
                        .orElseThrow())
                .isGreaterThan(0.865);
        assertThat(result.pooled(Protocol.RECURSIVE, CorridorValidation.STACK).rmse())
                .isLessThan(result.pooled(Protocol.RECURSIVE, CorridorValidation.PERSISTENCE)
                        .rmse());
        List<PersonsScore> last = result.scoresInPersons().stream()
                .filter(score -> score.period() == 2015)
                .toList();
        assertThat(last)
                .extracting(PersonsScore::method)
                .containsExactly("projection", "persistence", "historical_mean");
        assertThat(last.get(0).mae() / last.get(1).mae()).isLessThan(0.93);
        assertThat(last.get(0).mape()).isLessThan(last.get(1).mape());
        assertThat(result.coverage())
                .filteredOn(bin -> Set.of("low", "medium", "high").contains(bin.group()))
                .hasSize(3)
                .allSatisfy(bin -> {
                    assertThat(bin.cover50()).isBetween(0.45, 0.58);
                    assertThat(bin.cover90()).isBetween(0.87, 0.93);
                });
    }
}
