package org.surgecast.io.internal.time;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Months by name or abbreviation, whatever the locale: in English, French, German, Spanish, Italian, Portuguese and
 * Dutch.
 */
final class MonthNames {
    private static final List<String> NAMES = List.of(
            "january janvier januar janner enero gennaio janeiro januari",
            "february fevrier februar febrero febbraio fevereiro februari",
            "march mars marz maerz mrz marzo marco maart mrt",
            "april avril abril aprile",
            "may mai mayo maggio maio mei",
            "june juin juni junio giugno junho",
            "july juillet juli julio luglio julho",
            "august aout agosto augustus",
            "september septembre septiembre settembre setembro",
            "october octobre oktober octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december decembre dezember diciembre dicembre dezembro");
    private static final int SHORTEST = 3;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Map<String, Integer> BY_START = byStart();

    private MonthNames() {}

    /** From 1 to 12, or 0 if the lower-case word is no month. */
    static int numberOf(String word) {
        return BY_START.getOrDefault(
                ACCENT.matcher(Normalizer.normalize(word, Normalizer.Form.NFD)).replaceAll(""), 0);
    }

    private static Map<String, Integer> byStart() {
        Map<String, Integer> months = new HashMap<>();
        for (int month = 1; month <= NAMES.size(); month++) {
            for (String name : NAMES.get(month - 1).split(" ", -1)) {
                for (int length = SHORTEST; length <= name.length(); length++) {
                    // "jui" starts both juin and juillet.
                    months.merge(name.substring(0, length), month, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        return Map.copyOf(months);
    }
}
