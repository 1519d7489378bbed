package org.surgecast.engine;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.SeriesKey;

/**
 * One flow of a forecast: a series of the panel, a series that a scenario adds, or the origins that are new to a
 * destination.
 *
 * @param series null for the last two
 */
record Member(SeriesKey key, @Nullable ArrivalsSeries series, boolean isNewcomers) {
    static Member of(ArrivalsSeries series) {
        return new Member(series.key(), series, false);
    }

    static Member newcomersTo(String destination) {
        return new Member(new SeriesKey(destination, "(new origins)"), null, true);
    }

    /** In key order, with a destination's newcomers after its series. */
    static List<Member> all(ArrivalsPanel panel, List<Conditions> scenarios, Newcomers newcomers) {
        Stream<Member> added = scenarios.stream()
                .flatMap(scenario -> scenario.addedSeries().stream())
                .distinct()
                .filter(key -> !panel.contains(key))
                .map(key -> new Member(key, null, false));
        Stream<Member> named =
                Stream.concat(panel.series().stream().map(Member::of), added).sorted(Comparator.comparing(Member::key));
        return Stream.concat(
                        named,
                        panel.destinations().stream().filter(newcomers::reach).map(Member::newcomersTo))
                .sorted(Comparator.comparing(member -> member.key().destination()))
                .toList();
    }
}
