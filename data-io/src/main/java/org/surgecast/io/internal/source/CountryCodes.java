package org.surgecast.io.internal.source;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.surgecast.io.internal.table.Text;
import org.surgecast.model.Regions;

/** Brings publishers' codes and names to the codes of the flows. */
final class CountryCodes {
    /** The divisions that {@code CorridorDataBuilder} knows. */
    static final Map<String, List<String>> SUCCESSORS =
            Map.of("SUD", List.of("SDN", "SSD"), "SCG", List.of("SRB", "MNE"));

    private static final Map<String, String> RENAMED = Map.of(
            "ROM", "ROU", "ZAR", "COD", "TMP", "TLS", "PAL", "PSE", "WBG", "PSE", "ADO", "AND", "IMY", "IMN", "KSV",
            "XKX");
    private static final Map<String, String> NOT_IN_ISO = Map.of(
            "SUD", "Sudan (undivided)",
            "SCG", "Serbia and Montenegro",
            "CHI", "Channel Islands",
            "ANT", "Netherlands Antilles",
            "XKX", "Kosovo");

    /** The SSP database has regions such as "China (R9)" and "India+ (R10)", which are not those countries. */
    private static final Pattern AGGREGATE = Pattern.compile("(?i).*(\\(R\\d++\\)|\\+)");

    private final Map<String, String> names = new HashMap<>(NOT_IN_ISO);
    private final Map<String, String> bySpelling = new HashMap<>();
    private final Map<String, Optional<String>> found = new HashMap<>();
    private final Regions byAnyName;

    CountryCodes(Set<String> codes, Map<String, String> givenNames) {
        for (String shortCode : Locale.getISOCountries()) {
            Locale country = new Locale.Builder().setRegion(shortCode).build();
            names.put(country.getISO3Country(), country.getDisplayCountry(Locale.ENGLISH));
        }
        names.putAll(givenNames);
        Map<String, String> itself = new HashMap<>();
        for (String code : codes) {
            bySpelling.put(Text.words(name(code)), code);
            if (code.matches("[A-Z]{3}")) {
                itself.put(code, code);
            }
        }
        codes.forEach(code -> bySpelling.put(Text.words(code), code));
        // With each country as its own region, the table of regions turns any of its names into its code.
        byAnyName = Regions.of(itself);
    }

    /** In plain capitals without a closing period, and today's code for an old one. */
    static String current(String code) {
        String plain = Normalizer.normalize(code, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        String upper = plain.length() > 1 && plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
        return RENAMED.getOrDefault(upper, upper);
    }

    /** The code of a country of the flows, by its code or name. */
    Optional<String> find(String region) {
        return found.computeIfAbsent(
                region,
                unseen -> AGGREGATE.matcher(unseen).matches()
                        ? Optional.empty()
                        : Optional.ofNullable(bySpelling.get(Text.words(current(unseen))))
                                .or(() -> byAnyName.regionOf(unseen)));
    }

    String name(String code) {
        return names.getOrDefault(code, code);
    }

    List<String> describe(Collection<String> codes) {
        return codes.stream().sorted().map(this::describe).toList();
    }

    String describe(String code) {
        return names.containsKey(code) ? code + " " + name(code) : code;
    }
}
