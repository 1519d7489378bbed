package org.surgecast.panel;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.surgecast.InvalidInputException;

class ArrivalsPanelTest {
    private static final SeriesKey IRAQ = new SeriesKey("Ohio", "Iraq");
    private static final SeriesKey SYRIA = new SeriesKey("Iowa", "Syria");

    private static PanelBuilder rows() {
        return ArrivalsPanel.builder()
                .add("Ohio", "Iraq", 2003, 7)
                .addUnknown("Ohio", "Iraq", 2002)
                .add("Ohio", "Iraq", 2000, 0)
                .add("Iowa", "Syria", 2002, 4);
    }

    @Test
    void sumsAreUnknownWhereAPartIs() {
        SeriesKey both = new SeriesKey("Midwest", "Middle East");

        ArrivalsPanel summed = rows().add("Iowa", "Syria", 2003, 5).build().sumBy(key -> both);

        assertThat(summed.series()).hasSize(1);
        assertThat(summed.series(both).toArray()).containsExactly(0, 0, NaN, 12);
        assertThat(summed.series(both).firstRowYear()).isEqualTo(2000);
        assertRefused(() -> rows().build().sumBy(key -> new SeriesKey("Ohio", "Total")), "reserved");
        assertRefused(() -> rows().add("Iowa", "Syria", 2003, 1e12).build().sumBy(key -> both), "the sum for");
    }

    @Test
    void keepsZeroAndUnknownApart() {
        ArrivalsSeries series = rows().build().series(IRAQ);

        assertThat(series.toArray()).containsExactly(0, 0, NaN, 7);
        assertThat(rows().build().upTo(2002).series(IRAQ).lastKnownCount()).hasValue(0);
        assertThat(rows().build().from(2002).upTo(2002).series(IRAQ).lastKnownCount())
                .isEmpty();
        assertThat(series.isKnown(2001)).isTrue();
        assertThat(series.isKnown(2002)).isFalse();
        assertThat(series.isKnown(2004)).isFalse();
        assertRefused(() -> series.count(2002), "Iraq to Ohio in 2002 is unknown");
        assertRefused(() -> series.count(2004), "from 2000 to 2003");
        assertThat(rows().absentAsUnknown().build().series(IRAQ).toArray()).containsExactly(0, NaN, NaN, 7);
    }

    @Test
    void sortsAndFiltersSeries() {
        ArrivalsPanel panel = rows().build();

        assertThat(panel.series()).extracting(ArrivalsSeries::key).containsExactly(SYRIA, IRAQ);
        assertThat(panel.destinations()).containsExactly("Iowa", "Ohio");
        assertThat(panel.origins()).containsExactly("Iraq", "Syria");
        assertThat(panel.filter(SYRIA::equals).series()).containsExactly(panel.series(SYRIA));
        assertRefused(() -> panel.filter(SYRIA::equals).series(IRAQ), "no series Iraq to Ohio");
    }

    @Test
    void spansTheStatedYears() {
        assertThat(rows().years(1999, 2004).build().series(SYRIA).toArray()).containsExactly(0, 0, 0, 4, 0, 0);
        assertRefused(() -> rows().years(2001, 2004), "2000 is outside");
        assertRefused(() -> rows().years(2000, 2003).add("Ohio", "Iraq", 2004, 1), "2004 is outside");
        assertRefused(() -> rows().years(2003, 2000), "before the first");
    }

    @Test
    void anEarlierPanelKnowsNothingOfLaterSeries() {
        ArrivalsPanel panel = rows().build();

        assertThat(panel.upTo(2001).series()).extracting(ArrivalsSeries::key).containsExactly(IRAQ);
        assertThat(panel.countsIn(2001)).containsOnlyKeys(IRAQ);
        assertThat(panel.upTo(2002).from(2001).series(SYRIA).toArray()).containsExactly(0, 4);
        assertRefused(() -> panel.upTo(2004), "but is 2004");
    }

    @Test
    void takesOnlyTheLaterYearsOfTheSeriesItHolds() {
        ArrivalsPanel later = ArrivalsPanel.builder()
                .absentAsUnknown()
                .add("Ohio", "Iraq", 2003, 99)
                .add("Ohio", "Iraq", 2004, 8)
                .add("Utah", "Iran", 2003, 5)
                .build();

        assertThat(rows().build().followedBy(later).series())
                .extracting(ArrivalsSeries::toArray)
                .containsExactly(
                        new double[] {0, 0, 4, 0, NaN}, new double[] {0, 0, NaN, 7, 8}, new double[] {0, 0, 0, 5, NaN});
        assertRefused(() -> rows().build().upTo(2001).followedBy(later), "must be 2002");
        assertRefused(() -> rows().yearBasis(YearBasis.FISCAL).build().followedBy(later), "cannot follow FISCAL");
    }

    @Test
    void refusesBadRowsAndStaysAsItWas() {
        PanelBuilder builder = rows();

        for (double count : new double[] {-1, NaN, Double.POSITIVE_INFINITY, 1e12 + 1}) {
            assertRefused(() -> builder.add("Utah", "Iran", 2004, count), "count of Iran to Utah in 2004");
        }
        assertRefused(() -> builder.add("Ohio", "Iraq", 2002, 1), "more than one row for 2002");
        assertRefused(() -> builder.add("Ohio", "Iraq", 2000, 0), "more than one row for 2000");
        assertRefused(() -> builder.add("Utah", "Iran", 16, 1), "but is 16");
        assertRefused(() -> builder.add("Utah", "Iran", 2300, 1), "limit of 300");
        assertRefused(() -> builder.add("TOTAL", "Iran", 2004, 1), "reserved");
        assertRefused(() -> builder.addUnknown("Utah", SeriesKey.TOTAL, 2004), "reserved");
        assertRefused(() -> builder.add(" ", "Iran", 2004, 1), "blank");
        assertThat(builder.build()).isEqualTo(rows().build());
        assertRefused(() -> ArrivalsPanel.builder().build(), "no rows");
    }

    @Test
    void equalsByValue() {
        ArrivalsPanel panel = rows().build();

        assertThat(rows().add("Ohio", "Iraq", 2001, -0.0).build())
                .isEqualTo(panel)
                .hasSameHashCodeAs(panel);
        assertThat(rows().addUnknown("Ohio", "Iraq", 2001).build()).isNotEqualTo(panel);
        assertThat(rows().yearBasis(YearBasis.FISCAL).build()).isNotEqualTo(panel);
    }

    @Property(seed = "11", tries = 50)
    void rowOrderDoesNotMatter(@ForAll long seed) {
        List<Integer> offsets = new ArrayList<>(IntStream.range(0, 40).boxed().toList());
        Collections.shuffle(offsets, new Random(seed));
        PanelBuilder builder = ArrivalsPanel.builder();
        offsets.forEach(offset -> builder.add("Ohio", "Iraq", 1980 + offset, offset));

        assertThat(builder.build().series(IRAQ).toArray())
                .containsExactly(IntStream.range(0, 40).asDoubleStream().toArray());
    }

    private static void assertRefused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
    }
}
