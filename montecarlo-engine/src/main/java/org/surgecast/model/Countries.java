package org.surgecast.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.model.internal.Resources;

/** The built-in list of countries, which knows each by its words: in any order, abbreviated, or in a formal title. */
final class Countries {
    /** A country's region, and its codes and names. */
    record Country(String region, List<String> names) {}

    private static final Pattern CODE = Pattern.compile("[A-Z]{2,3}");
    private static final Pattern WITHIN_A_WORD = Pattern.compile("[\\p{M}.'\\u2019]");
    private static final Pattern AFTER_ABBREVIATION = Pattern.compile("(?<=\\p{L}{2})\\.");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Map<String, String> ABBREVIATIONS = Map.of(
            "rep", "republic",
            "dem", "democratic",
            "fed", "federal",
            "st", "saint",
            "sts", "states",
            "is", "islands",
            "isl", "islands",
            "terr", "territory");
    private static final Set<String> LINKS = Set.of("the", "of", "and");

    /** Words that say how a country is governed, not which it is. */
    private static final Set<String> TITLES = Set.of(("administrative arab bolivarian commonwealth cooperative"
                    + " democratic dr duchy federal federated federation federative former fs fyr grand hashemite"
                    + " independent islamic kingdom occupied oriental pdr peoples plurinational principality rb region"
                    + " republic sar socialist special state states sultanate territories territory union yugoslav")
            .split(" "));

    private static final List<Country> ALL = Resources.lines("regions.txt").stream()
            .map(line -> List.of(line.split("\\|", -1)))
            .map(cells -> new Country(cells.get(0), cells.subList(1, cells.size())))
            .toList();

    private Countries() {}

    static List<Country> all() {
        return ALL;
    }

    /** The one country of this code or name. Titles count only where they tell two apart, as the Congos. */
    static Optional<Country> named(String name) {
        return Optional.ofNullable(Index.BY_CODE.get(name))
                .or(() -> Index.BY_WORDS.find(name))
                .or(() -> Index.BY_WORDS_BUT_TITLES.find(name));
    }

    private static Stream<String> wordsOf(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String spaced = AFTER_ABBREVIATION.matcher(plain).replaceAll(" ");
        return WORD.matcher(WITHIN_A_WORD.matcher(spaced).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .map(word -> ABBREVIATIONS.getOrDefault(word, word))
                .filter(word -> !LINKS.contains(word));
    }

    /** Built on first use, since most panels spell their origins as the list does. */
    private static final class Index {
        static final Map<String, Country> BY_CODE = ALL.stream()
                .flatMap(country ->
                        country.names().stream().filter(CODE.asMatchPredicate()).map(code -> Map.entry(code, country)))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        static final Index BY_WORDS = new Index(Set.of());
        static final Index BY_WORDS_BUT_TITLES = new Index(TITLES);

        private final Set<String> ignored;
        private final Map<List<String>, List<Country>> byKey = new HashMap<>();

        private Index(Set<String> ignored) {
            this.ignored = ignored;
            for (Country country : ALL) {
                country.names().stream()
                        .filter(CODE.asMatchPredicate().negate())
                        .map(this::keyOf)
                        .distinct()
                        .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(country));
            }
        }

        Optional<Country> find(String name) {
            List<Country> found = byKey.getOrDefault(keyOf(name), List.of());
            return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
        }

        private List<String> keyOf(String name) {
            return wordsOf(name)
                    .filter(word -> !ignored.contains(word))
                    .sorted()
                    .toList();
        }
    }
}
