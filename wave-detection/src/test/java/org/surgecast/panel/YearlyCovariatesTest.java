package org.surgecast.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class YearlyCovariatesTest {
    private static final SeriesKey KEY = new SeriesKey("Ashford", "Aravia");
    private static final ArrivalsPanel PANEL = ArrivalsPanel.builder()
            .years(2010, 2013)
            .add("Ashford", "Aravia", 2010, 1)
            .build();

    @Test
    void findsASeriesByEachKindOfPlaceAndHoldsTheLastValue() {
        YearlyCovariates table = YearlyCovariates.builder()
                .byOrigin("a", "Aravia", 2010, 1)
                .byOrigin("a", "Ashford", 2010, -1)
                .byDestination("b", "Ashford", 2010, 2)
                .byDestination("b", "Aravia", 2010, -2)
                .build()
                .and(YearlyCovariates.builder()
                        .bySeries("c", KEY, 2010, 3)
                        .byYear("d", 2010, 9)
                        .byYear("d", 2011, 4)
                        .build());

        assertThat(table.names()).map(name -> table.value(name, KEY, 2050)).containsExactly(1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void refusesEachKindOfGapByName() {
        assertGap("Aravia in 2011", "Aravia", 2010, 2012, 2013);
        assertGap("Aravia in 2012", "Aravia", 2010, 2011);
        assertGap("Aravia in 2013", "Aravia", 2014);
        assertGap("Aravia in 2014", "Aravia", 2013, 2015);
        assertGap("Aravia in any year; did you mean 'Arabia'?", "Arabia", 2013);
    }

    @Test
    void aCutKnowsNoLaterValue() {
        ArrivalsPanel panel = PANEL.withCovariates(years("Aravia", 2010, 2011, 2012, 2013, 2014));

        assertThat(panel.from(2011).filter(key -> true).covariates().value("war", KEY, 2020))
                .isEqualTo(2014);
        assertThat(panel.upTo(2013).covariates().value("war", KEY, 2020)).isEqualTo(2013);
        assertThat(panel.upTo(2011).covariates().value("war", KEY, 2020)).isEqualTo(2011);
    }

    @Test
    void refusesValuesThatContradictEachOther() {
        assertThatThrownBy(() -> years("Aravia", 2010, 2010))
                .hasMessage("the covariate 'war' of Aravia in 2010 is given twice");
        assertThatThrownBy(() -> years("Aravia", 2010).and(years("Aravia", 2011)))
                .hasMessageContaining("two tables");
        assertThatThrownBy(
                        () -> YearlyCovariates.builder().byYear("war", 2010, 1).byOrigin("war", "Aravia", 2010, 1))
                .hasMessageContaining("another kind of place");
    }

    private static void assertGap(String where, String origin, int... given) {
        assertThatThrownBy(() -> PANEL.withCovariates(years(origin, given)))
                .hasMessage("the covariate 'war' has no value for " + where);
    }

    private static YearlyCovariates years(String origin, int... years) {
        YearlyCovariates.Builder builder = YearlyCovariates.builder();
        for (int year : years) {
            builder.byOrigin("war", origin, year, year);
        }
        return builder.build();
    }
}
