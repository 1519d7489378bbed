package org.surgecast.io.internal.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds columns by name, however a publisher spells their headings. */
public final class Headings {
    private Headings() {}

    /** Knows a header that has all of these columns. */
    public static Predicate<List<String>> naming(String... names) {
        return cells -> List.of(names).stream().allMatch(name -> has(cells, name));
    }

    public static boolean has(List<String> header, String name) {
        return !matches(header, name).isEmpty();
    }

    /**
     * Where a name stands: as it is spelt, or else in any letter case, or else with any punctuation, or else as an SDMX
     * code or label.
     */
    static List<Integer> matches(List<String> header, String name) {
        for (Function<String, String> form : List.<Function<String, String>>of(Text::strip, Text::fold, Text::words)) {
            String wanted = form.apply(name);
            List<Integer> found = IntStream.range(0, header.size())
                    .filter(i -> !wanted.isEmpty() && form.apply(header.get(i)).equals(wanted))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return IntStream.range(0, header.size())
                .filter(i -> Text.codeAndLabel(header.get(i)).stream()
                        .anyMatch(part -> !part.isEmpty() && Text.fold(part).equals(Text.fold(name))))
                .boxed()
                .toList();
    }
}
