package org.surgecast.corridor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.FeatureTable;
import org.surgecast.corridor.internal.features.FlowHistory;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.ensemble.Features;

class FeatureTableTest {
    @Test
    void targetAndItsInverse() {
        assertThat(Period.target(3000, 1e6)).isCloseTo(Math.log(4), within(1e-9));
        assertThat(Period.flow(Math.log(4), 1e6)).isCloseTo(3000, within(1e-6));
        assertThat(Period.flow(-1, 1e6)).isZero();
        assertThat(Period.flow(50, 1e6)).isEqualTo(1e6);
    }

    @Test
    void aPeriodsFeaturesAndTargetsRunByOriginThenDestination() {
        CorridorData data = threeCountries().build();

        double[] lags = data.features(2000).column("flow_rate_lag1");
        double[] targets = data.targets(2000);

        assertThat(targets).hasSameSizeAs(lags).hasSize(6);
        assertThat(new double[] {lags[0], lags[1], lags[5]}).containsExactly(new double[] {30, 10, 20}, within(1e-6));
        assertThat(new double[] {targets[0], targets[1], targets[5]})
                .containsExactly(new double[] {Math.log(100), Math.log(11), Math.log(21)}, within(1e-6));
        assertThat(data.features(1990).column("flow_rate_lag1")[0]).isNaN();
        assertThatThrownBy(() -> data.features(2005)).hasMessageContaining("there is no period 2005");
    }

    @Test
    void featuresOfACorridorMatchTheirFormulas() {
        CorridorData data = threeCountries().build();

        Features features = features(data.tables, 2);

        Map.of(
                        "flow_rate_lag1",
                        30.0,
                        "momentum_lag",
                        Math.log(31) - Math.log(11),
                        "corridor_share_of_emigration_lag",
                        0.75,
                        "corridor_share_of_immigration_lag",
                        30.0 / 50,
                        "origin_total_migration_lag1",
                        Math.log(41),
                        "diaspora",
                        Math.log1p(0.87 * (0.87 * 100 + 10) + 30),
                        "gravity",
                        Math.log(1001) * Math.log(1001) / 500,
                        "climate_income",
                        0.5 * Math.log(901),
                        "conflict_crisis",
                        1.0,
                        "destination_beaches",
                        7.0)
                .forEach((name, expected) ->
                        assertThat(features.column(name)[0]).as(name).isCloseTo(expected, within(1e-6)));
        assertThat(features.names())
                .noneMatch(
                        name -> name.contains("net_migration") || name.contains("wgi") || name.equals("climate_gov"));
        assertThat(data.tables.notes()).anyMatch(note -> note.contains("wgi_ge") && note.contains("droughts"));
    }

    @Test
    void percentilesOfShocksComeFromTrainingPeriodsOnly() {
        Tables data = threeCountries().build().tables;

        assertThat(Circumstances.thresholds(data, data.observed().subList(0, 2)))
                .containsEntry(Shock.MAJOR_CONFLICT, 190.0);
        assertThat(Circumstances.thresholds(data, data.observed()).get(Shock.MAJOR_CONFLICT))
                .isGreaterThan(1000);
    }

    @Test
    void successorsInheritFlowsByPopulation() {
        CorridorData data = CorridorData.builder(List.of("AAA", "SDN", "SSD", "SUD"))
                .country("AAA", 2005, "population", 1000)
                .country("SUD", 2005, "population", 4000)
                .country("AAA", 2010, "population", 1000)
                .country("SDN", 2010, "population", 3000)
                .country("SSD", 2010, "population", 1000)
                .flow("AAA", "SUD", 2005, 40)
                .flow("SUD", "AAA", 2005, 80)
                .flow("AAA", "SDN", 2010, 1)
                .flow("SSD", "SDN", 2010, 1)
                .stock("SDN", "AAA", 2005, 70)
                .stock("SSD", "AAA", 2005, 30)
                .stock("SSD", "SDN", 2010, 9)
                .build();

        FlowHistory history = FlowHistory.observed(data.tables).get(1);

        assertThat(history.usualFlow(0, 2, 1000)).isCloseTo(10, within(1e-9));
        assertThat(history.usualFlow(1, 0, 3000)).isCloseTo(60, within(1e-9));
        assertThat(history.usualFlow(2, 1, 1000)).isNaN();
        assertThat(history.diaspora().at(2, 0)).isCloseTo((0.87 * 100 + 80) / 4, within(1e-9));
        assertThat(history.diaspora().at(2, 1)).isEqualTo(9);
    }

    @Test
    void aVisitorHearsOfNamesAndSuccessors() {
        List<String> heard = new ArrayList<>();

        threeCountries()
                .name("A", "Aland")
                .successors("A", List.of("C", "B"))
                .build()
                .forEachValue(new CorridorData.Visitor() {
                    @Override
                    public void name(String code, String name) {
                        heard.add(code + " is " + name);
                    }

                    @Override
                    public void successors(String former, List<String> successors) {
                        heard.add(former + " became " + successors);
                    }
                });

        assertThat(heard).containsExactly("A is Aland", "A became [B, C]");
    }

    @Test
    void badDataNamesTheCountry() {
        assertThatThrownBy(() -> threeCountries().flow("A", "ZZZ", 1990, 1)).hasMessageContaining("'ZZZ' is unknown");
        assertThatThrownBy(() -> threeCountries().flow("A", "B", 1990, 1))
                .hasMessageContainingAll("A to B in 1990", "twice");
        assertThatThrownBy(() -> threeCountries().flow("B", "A", 1990, -1)).hasMessageContaining("cannot be -1");
        assertThatThrownBy(() -> threeCountries().flow("A", "B", 2005, 1).build())
                .hasMessageContaining("A has flows in 2005, but no population");
        assertThatThrownBy(() -> threeCountries().flow("A", "B", 2010, 1).build())
                .hasMessageContaining("five years apart");
    }

    private static Features features(Tables data, int index) {
        Period period = data.observed().get(index);
        Map<Shock, Double> thresholds =
                Circumstances.thresholds(data, data.observed().subList(0, index));
        return FeatureTable.of(
                data,
                FlowHistory.observed(data).get(index),
                Circumstances.observed(data, period.start(), period.countries(), thresholds));
    }

    /** Everyone has 1,000 people, so flows are rates. */
    private static CorridorDataBuilder threeCountries() {
        CorridorDataBuilder data = CorridorData.builder(List.of("A", "B", "C"));
        for (int period = 1990; period <= 2000; period += 5) {
            for (String code : List.of("A", "B", "C")) {
                data.country(code, period, "population", 1000).country(code, period, "net_migration", period);
            }
            data.flow("A", "C", period, 10).flow("C", "B", period, 20);
        }
        return data.flow("A", "B", 1990, 10)
                .flow("A", "B", 1995, 30)
                .flow("A", "B", 2000, 99)
                .stock("A", "B", 1990, 100)
                .pair("A", "B", "distance_centroid_km", 500)
                .country("B", 1995, "beaches", 7)
                .country("A", 2000, "temp_anomaly", 0.5)
                .country("A", 1995, "gdp_pc_ppp", 1000)
                .country("A", 2000, "gdp_pc_ppp", 900)
                .country("A", 1990, "battle_deaths", 100)
                .country("A", 1995, "battle_deaths", 200)
                .country("A", 2000, "battle_deaths", 5000);
    }
}
