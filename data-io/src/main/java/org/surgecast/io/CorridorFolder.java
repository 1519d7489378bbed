package org.surgecast.io;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.SimulatedWorld;
import org.surgecast.io.internal.corridor.DataFolder;
import org.surgecast.io.internal.table.Numbers;

/** Corridor data as the tables that {@link Corridors#read} reads. */
final class CorridorFolder implements CorridorData.Visitor {
    private final Sheet flows = new Sheet("origin,destination,period");
    private final Sheet countries = new Sheet("country,period");
    private final Sheet pairs = new Sheet("origin,destination");
    private final Sheet stocks = new Sheet("origin,destination,year");
    private final Sheet futures = new Sheet("country,pathway,period");
    private final Sheet names = new Sheet("country");

    private CorridorFolder(CorridorData data) {
        data.forEachValue(this);
    }

    static void requireFree(Path folder) {
        List<Path> present = Files.isDirectory(folder) ? new DataFolder(folder).tables() : List.of();
        if (!present.isEmpty()) {
            throw new InvalidInputException(
                    present.get(0) + " is there already, and data is never written over; choose another folder");
        }
    }

    static void write(CorridorData data, Path folder) {
        new CorridorFolder(data).writeTo(folder);
    }

    static void writeSimulated(Path folder) {
        CorridorData world = SimulatedWorld.demo();
        CorridorFolder tables = new CorridorFolder(world);
        world.countries().forEach(code -> tables.name(code, "Simulated " + code));
        tables.writeTo(folder);
    }

    private void writeTo(Path folder) {
        requireFree(folder);
        WholeFiles files = new WholeFiles();
        flows.addTo(files, folder.resolve("flows.csv"));
        countries.addTo(files, folder.resolve("countries.csv"));
        pairs.addTo(files, folder.resolve("pairs.csv"));
        stocks.addTo(files, folder.resolve("stocks.csv"));
        futures.addTo(files, folder.resolve("futures.csv"));
        names.addTo(files, folder.resolve("names.csv"));
        files.write();
    }

    /** A reader of counts would refuse 1.234, which may be thousands. */
    private static Object count(double people) {
        String plain = Double.toString(people);
        String clear = Numbers.beyondDoubt(plain);
        return clear.equals(plain) ? people : clear;
    }

    @Override
    public void flow(String origin, String destination, int period, double people) {
        flows.put("flow", count(people), origin, destination, period);
    }

    @Override
    public void stock(String origin, String destination, int year, double people) {
        if (!Double.isNaN(people)) {
            stocks.put("stock", count(people), origin, destination, year);
        }
    }

    @Override
    public void pair(String origin, String destination, String column, double value) {
        pairs.putKnown(column, value, origin, destination);
    }

    @Override
    public void country(String code, int period, String column, double value) {
        countries.putKnown(column, value, code, period);
    }

    @Override
    public void name(String code, String name) {
        names.put("name", name, code);
    }

    @Override
    public void future(String pathway, String code, int period, String column, double value) {
        futures.putKnown(column, value, code, pathway, period);
    }

    /** Values gathered into rows by their keys. */
    private static final class Sheet {
        private final String keyHeader;
        private final Set<String> columns = new LinkedHashSet<>();
        private final Map<List<Object>, Map<String, Object>> rows = new LinkedHashMap<>();

        Sheet(String keyHeader) {
            this.keyHeader = keyHeader;
        }

        void put(String column, Object value, Object... keys) {
            columns.add(column);
            rows.computeIfAbsent(List.of(keys), absent -> new LinkedHashMap<>()).put(column, value);
        }

        void putKnown(String column, double value, Object... keys) {
            if (!Double.isNaN(value)) {
                put(column, value, keys);
            }
        }

        /** A table without rows is left out, since it could not be read. */
        void addTo(WholeFiles files, Path file) {
            if (!rows.isEmpty()) {
                files.text(file, this::write);
            }
        }

        private void write(Writer out) {
            CsvTable.write(out, keyHeader + "," + String.join(",", columns), table -> {
                rows.forEach((keys, values) -> {
                    Stream<Object> cells = columns.stream().map(column -> values.getOrDefault(column, ""));
                    table.row(Stream.concat(keys.stream(), cells).toArray());
                });
            });
        }
    }
}
