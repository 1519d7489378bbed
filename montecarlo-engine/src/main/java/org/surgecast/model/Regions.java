package org.surgecast.model;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.model.internal.waves.HazardCovariate;

/**
 * The region of each origin, which the hazard and the prior on a wave's peak depend on.
 *
 * <p>Names match whatever their letter case, accents, spaces and punctuation, so "Côte d'Ivoire" is "COTE D IVOIRE".
 * A country is also known by its codes, by its formal and abbreviated names, and with a code before its name: a table
 * with "Syria" serves "SYR", "Syrian Arab Rep." and "SY: Syria". Immutable.
 */
public final class Regions {
    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern SAINT = Pattern.compile("^st\\b");
    private static final Pattern REMARK = Pattern.compile("(?<=\\S) ?\\([^()]*\\)$");
    private static final Pattern CODE_AND_LABEL = Pattern.compile("\\[?([A-Z\\d_]++)(?:]| ?:| [-\\u2013] )(.++)");
    private static final Regions BUILT_IN = readBuiltIn();

    private final SortedMap<String, String> byName;
    private final boolean knowsOtherNames;

    private Regions(Map<String, String> byName, boolean knowsOtherNames) {
        this.byName = Collections.unmodifiableSortedMap(new TreeMap<>(byName));
        this.knowsOtherNames = knowsOtherNames;
    }

    /**
     * Countries by English name and by two- and three-letter ISO code, in Africa, Americas, Asia, Europe, Middle East
     * and Oceania. North Africa is in Africa, the Caucasus in Europe, and Iran and Turkey in the Middle East.
     */
    public static Regions builtIn() {
        return BUILT_IN;
    }

    /**
     * Only these origins have a region, under any of their names.
     *
     * @throws InvalidInputException if a region is blank, or an origin is given two regions
     */
    public static Regions of(Map<String, String> regionByOrigin) {
        Map<String, String> byName = new HashMap<>();
        new TreeMap<>(regionByOrigin).forEach((origin, region) -> {
            String earlier = byName.put(normalised(origin), Checks.notBlank("the region of '" + origin + "'", region));
            if (earlier != null && !earlier.equals(region)) {
                throw new InvalidInputException(
                        "the origin '" + origin + "' is given two regions: '" + earlier + "' and '" + region + "'");
            }
        });
        return new Regions(byName, true);
    }

    /** A copy with one origin added or moved. */
    public Regions with(String origin, String region) {
        Map<String, String> copy = new HashMap<>(byName);
        copy.putAll(of(Map.of(origin, region)).byName);
        return new Regions(copy, knowsOtherNames);
    }

    /** The origin's region, if the table has it, with or without a closing remark in brackets. */
    public Optional<String> regionOf(String origin) {
        Matcher coded = CODE_AND_LABEL.matcher(origin.strip());
        // The label comes before the code, since publishers' codes clash: AUS is Austria to UNHCR.
        List<String> readings = knowsOtherNames && coded.matches()
                ? List.of(origin, coded.group(2).strip(), coded.group(1))
                : List.of(origin);
        return readings.stream()
                .flatMap(name -> Stream.of(name, REMARK.matcher(name).replaceFirst("")))
                .filter(name -> asSpelt(name).isPresent() || country(name).isPresent())
                .findFirst()
                .flatMap(name -> asSpelt(name).or(() -> country(name).flatMap(this::byAnyName)));
    }

    private Optional<String> asSpelt(String name) {
        return Optional.ofNullable(byName.get(normalised(name)));
    }

    private Optional<Countries.Country> country(String name) {
        return knowsOtherNames ? Countries.named(name) : Optional.empty();
    }

    private Optional<String> byAnyName(Countries.Country country) {
        return country.names().stream().flatMap(name -> asSpelt(name).stream()).findFirst();
    }

    /** The table, keyed by names as they are matched. */
    public SortedMap<String, String> toMap() {
        return byName;
    }

    /** A copy that matches only the table's own spellings, as models stored by release 0.1.0 do. */
    Regions withoutOtherNames() {
        return new Regions(byName, false);
    }

    boolean knowsOtherNames() {
        return knowsOtherNames;
    }

    /** Gives each origin's region, or the one for all others. It remembers, since matching a name is slow. */
    UnaryOperator<String> lookup() {
        Map<String, String> known = new ConcurrentHashMap<>();
        return origin -> known.computeIfAbsent(origin, name -> regionOf(name).orElse(HazardCovariate.OTHER_REGION));
    }

    /** Every region that {@link #lookup} can give. */
    Set<String> names() {
        Set<String> names = new TreeSet<>(byName.values());
        names.add(HazardCovariate.OTHER_REGION);
        return names;
    }

    private static String normalised(String origin) {
        String plain = Normalizer.normalize(Checks.notBlank("an origin", origin).strip(), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace("&", "and");
        String letters =
                IGNORED.matcher(SAINT.matcher(plain).replaceFirst("saint")).replaceAll("");
        return letters.isEmpty() ? origin : letters;
    }

    private static Regions readBuiltIn() {
        Map<String, String> table = new HashMap<>();
        Countries.all().forEach(country -> country.names().forEach(name -> table.put(name, country.region())));
        return of(table);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Regions that && byName.equals(that.byName) && knowsOtherNames == that.knowsOtherNames;
    }

    @Override
    public int hashCode() {
        return byName.hashCode();
    }

    @Override
    public String toString() {
        return "regions of " + byName.size() + " names";
    }
}
