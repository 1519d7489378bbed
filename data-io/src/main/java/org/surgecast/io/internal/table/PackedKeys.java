package org.surgecast.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Eurostat packs its keys into one column, headed as in {@code unit,citizen,geo\time}. */
final class PackedKeys {
    private PackedKeys() {}

    static boolean areIn(List<String> header) {
        return header.get(0).toLowerCase(Locale.ROOT).contains("\\time");
    }

    /** The header with a cell for each key. */
    static List<String> unpack(List<String> header) {
        if (!areIn(header)) {
            return header;
        }
        List<String> cells =
                new ArrayList<>(split(header.get(0).substring(0, header.get(0).indexOf('\\'))));
        cells.addAll(header.subList(1, header.size()));
        return cells;
    }

    static List<String> split(String keys) {
        return List.of(keys.split(",", -1)).stream().map(Text::strip).toList();
    }
}
