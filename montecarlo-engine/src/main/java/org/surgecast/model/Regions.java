package org.surgecast.model;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.model.internal.Resources;
import org.surgecast.model.internal.waves.HazardCovariate;

/**
 * The region of each origin, which the hazard and the prior on a wave's peak depend on.
 *
 * <p>Names match whatever their letter case, accents, spaces and punctuation, so "Côte d'Ivoire" is "COTE D IVOIRE".
 * Immutable.
 */
public final class Regions {
    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern SAINT = Pattern.compile("^st\\b");
    private static final Pattern REMARK = Pattern.compile("(?<=\\S) ?\\([^()]*\\)$");
    private static final Regions BUILT_IN = readBuiltIn();

    private final SortedMap<String, String> byName;

    private Regions(Map<String, String> byName) {
        this.byName = Collections.unmodifiableSortedMap(new TreeMap<>(byName));
    }

    /**
     * Countries by English name and by two- and three-letter ISO code, in Africa, Americas, Asia, Europe, Middle East
     * and Oceania. North Africa is in Africa, the Caucasus in Europe, and Iran and Turkey in the Middle East.
     */
    public static Regions builtIn() {
        return BUILT_IN;
    }

    /** Only these origins have a region. */
    public static Regions of(Map<String, String> regionByOrigin) {
        Map<String, String> byName = new HashMap<>();
        new TreeMap<>(regionByOrigin).forEach((origin, region) -> {
            String earlier = byName.put(normalised(origin), Checks.notBlank("the region of '" + origin + "'", region));
            if (earlier != null && !earlier.equals(region)) {
                throw new InvalidInputException(
                        "the origin '" + origin + "' is given two regions: '" + earlier + "' and '" + region + "'");
            }
        });
        return new Regions(byName);
    }

    /** A copy with one origin added or moved. */
    public Regions with(String origin, String region) {
        Map<String, String> copy = new HashMap<>(byName);
        copy.putAll(of(Map.of(origin, region)).byName);
        return new Regions(copy);
    }

    /** The origin's region, if the table has the name, or has it without a closing remark in brackets. */
    public Optional<String> regionOf(String origin) {
        return Optional.ofNullable(byName.get(normalised(origin)))
                .or(() -> Optional.ofNullable(
                        byName.get(normalised(REMARK.matcher(origin).replaceFirst("")))));
    }

    /** The table, keyed by names as they are matched. */
    public SortedMap<String, String> toMap() {
        return byName;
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
        for (String line : Resources.lines("regions.txt")) {
            String[] names = line.split("\\|", -1);
            for (int i = 1; i < names.length; i++) {
                table.put(names[i], names[0]);
            }
        }
        return of(table);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Regions that && byName.equals(that.byName);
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
