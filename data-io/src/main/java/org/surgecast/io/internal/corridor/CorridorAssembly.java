package org.surgecast.io.internal.corridor;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorDataBuilder;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.io.table.TableFormat;

/** Reads a folder's tables into corridor data. The table of countries says which codes there are. */
public final class CorridorAssembly {
    private static final String COUNTRY = "country";
    private static final String ORIGIN = "origin";
    private static final String DESTINATION = "destination";
    private static final String PERIOD = "period";
    private static final String POPULATION = "population";
    private static final String UNLISTED = "rows about places that are not among the countries";

    private final TableFormat format;
    private final Consumer<? super ReadingNote> notes;
    private final Path countriesFile;
    private final Spellings codes = new Spellings();
    private final Map<String, BitSet> periodsWithPeople = new HashMap<>();

    private CorridorAssembly(Path countriesFile, TableFormat format, Consumer<? super ReadingNote> notes) {
        this.countriesFile = countriesFile;
        this.format = format;
        this.notes = notes;
    }

    /** Each note names its file. */
    public static CorridorData read(Path folder, TableFormat format, Consumer<? super ReadingNote> notes) {
        DataFolder files = new DataFolder(folder);
        Path flows = files.require("flows");
        CorridorAssembly assembly = new CorridorAssembly(files.require("countries"), format, notes);
        CorridorDataBuilder data = assembly.read(assembly.countriesFile, assembly::countries, COUNTRY, PERIOD);
        assembly.read(flows, table -> assembly.flows(table, data), ORIGIN, DESTINATION);
        files.find("pairs")
                .ifPresent(file -> assembly.read(file, table -> assembly.pairs(table, data), ORIGIN, DESTINATION));
        files.find("stocks")
                .ifPresent(file -> assembly.read(file, table -> assembly.stocks(table, data), ORIGIN, DESTINATION));
        files.find("futures")
                .ifPresent(file -> assembly.read(file, table -> assembly.futures(table, data), COUNTRY, PERIOD));
        files.find("names")
                .ifPresent(file -> assembly.read(file, table -> assembly.names(table, data), COUNTRY, "name"));
        try {
            return data.build();
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(flows + ": " + refused.getMessage(), refused);
        }
    }

    private CorridorDataBuilder read(Path file, Function<Table, CorridorDataBuilder> body, String... header) {
        return Table.read(file, format, Headings.naming(header), table -> {
            CorridorDataBuilder data = body.apply(table);
            for (ReadingNote note : table.account().notes()) {
                notes.accept(ReadingNote.of(note.kind(), "in " + file.getFileName() + ", " + note.message()));
            }
            return data;
        });
    }

    private CorridorDataBuilder countries(Table table) {
        KeyedTable rows = KeyedTable.ofMeasures(table, List.of(COUNTRY, PERIOD), POPULATION);
        rows.forEach(row -> codes.add(row.key(0)));
        CorridorDataBuilder data = CorridorData.builder(codes.all());
        rows.forEach(row -> {
            String code = code(row.key(0));
            int period = row.year();
            row.forEachValue((column, value) -> {
                data.country(code, period, column, value);
                if (column.equals(POPULATION)) {
                    periodsWithPeople
                            .computeIfAbsent(code, absent -> new BitSet())
                            .set(period);
                }
            });
        });
        return data;
    }

    private CorridorDataBuilder flows(Table table, CorridorDataBuilder data) {
        KeyedTable.ofCounts(table, List.of(ORIGIN, DESTINATION, PERIOD), "flow").forEach(row -> {
            int period = row.year();
            data.flow(peopled(row.key(0), period), peopled(row.key(1), period), period, row.count());
            if (Double.isNaN(row.count())) {
                table.account().count(Kind.UNKNOWN, "flows without a number", row.toString());
            }
        });
        return data;
    }

    private CorridorDataBuilder pairs(Table table, CorridorDataBuilder data) {
        KeyedTable rows = KeyedTable.ofMeasures(table, List.of(ORIGIN, DESTINATION));
        rows.forEach(row -> {
            String origin = code(row.key(0));
            String destination = code(row.key(1));
            row.forEachValue((column, value) -> data.pair(origin, destination, column, value));
        });
        return data;
    }

    /** Tables of stocks list small places, such as the Holy See, for which nobody estimates flows. */
    private CorridorDataBuilder stocks(Table table, CorridorDataBuilder data) {
        List<String> keys = List.of(ORIGIN, DESTINATION, either(table, "year", PERIOD));
        KeyedTable.ofCounts(table, keys, "stock").forEach(row -> {
            String origin = codes.find(row.key(0));
            String destination = codes.find(row.key(1));
            if (origin == null || destination == null) {
                table.account().count(Kind.SKIPPED, UNLISTED, row.key(origin == null ? 0 : 1));
            } else {
                data.stock(origin, destination, row.year(), row.count());
                if (Double.isNaN(row.count())) {
                    table.account().count(Kind.ASSUMED, "stocks without a number are 0", row.toString());
                }
            }
        });
        return data;
    }

    private CorridorDataBuilder futures(Table table, CorridorDataBuilder data) {
        KeyedTable rows = KeyedTable.ofMeasures(table, List.of(COUNTRY, either(table, "pathway", "ssp"), PERIOD));
        Spellings pathways = new Spellings();
        rows.forEach(row -> pathways.add(row.key(1)));
        rows.forEach(row -> {
            String code = code(row.key(0));
            String pathway = Objects.requireNonNull(pathways.find(row.key(1)));
            row.forEachValue((column, value) -> data.future(pathway, code, row.year(), column, value));
        });
        return data;
    }

    private CorridorDataBuilder names(Table table, CorridorDataBuilder data) {
        int countries = table.column(COUNTRY);
        int names = table.column("name");
        Map<String, String> given = new HashMap<>();
        table.forEachRow(cells -> {
            String code = codes.find(cells.get(countries));
            String name = Text.tidy(cells.get(names));
            if (code == null) {
                table.account().count(Kind.SKIPPED, UNLISTED, cells.get(countries));
            } else if (!given.computeIfAbsent(code, absent -> name).equals(name)) {
                throw new InvalidInputException(code + " is given two names");
            } else if (!name.isEmpty()) {
                data.name(code, name);
            }
        });
        return data;
    }

    private String code(String text) {
        String code = codes.find(text);
        if (code == null) {
            throw new InvalidInputException("the country " + Text.quote(text) + " is unknown: "
                    + countriesFile.getFileName() + " has no row for it");
        }
        return code;
    }

    /** The builder would refuse it too, but only when the line is no longer known. */
    private String peopled(String text, int period) {
        String code = code(text);
        BitSet periods = periodsWithPeople.get(code);
        if (periods == null || !periods.get(period)) {
            throw new InvalidInputException(
                    code + " has flows in " + period + ", but no population in " + countriesFile.getFileName());
        }
        return code;
    }

    private static String either(Table table, String usual, String other) {
        return !Headings.has(table.header(), usual) && Headings.has(table.header(), other) ? other : usual;
    }

    /** Names that are the same in any letter case. The spelling that sorts first, as capitals do, stands. */
    private static final class Spellings {
        private final Map<String, String> byFolded = new HashMap<>();
        private final Map<String, String> found = new HashMap<>();

        /** All are added before any is looked up. */
        void add(String text) {
            byFolded.merge(Text.fold(text), text, BinaryOperator.minBy(Comparator.naturalOrder()));
        }

        Collection<String> all() {
            return byFolded.values();
        }

        @Nullable
        String find(String text) {
            return found.computeIfAbsent(text, unseen -> byFolded.get(Text.fold(unseen)));
        }
    }
}
