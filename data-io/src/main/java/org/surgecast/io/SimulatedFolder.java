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

/** The simulated world as the tables that {@link Corridors#read} reads. */
final class SimulatedFolder implements CorridorData.Visitor {
    private final Sheet flows = new Sheet("origin,destination,period");
    private final Sheet countries = new Sheet("country,period");
    private final Sheet pairs = new Sheet("origin,destination");
    private final Sheet stocks = new Sheet("origin,destination,year");
    private final Sheet futures = new Sheet("country,pathway,period");
    private final Sheet names = new Sheet("country");

    private SimulatedFolder() {}

    static void write(Path folder) {
        List<Path> present = Files.isDirectory(folder) ? new DataFolder(folder).tables() : List.of();
        if (!present.isEmpty()) {
            throw new InvalidInputException(
                    present.get(0) + " is there already, and data is never written over; choose another folder");
        }
        SimulatedFolder tables = new SimulatedFolder();
        SimulatedWorld.demo().forEachValue(tables);
        new WholeFiles()
                .text(folder.resolve("flows.csv"), tables.flows::write)
                .text(folder.resolve("countries.csv"), tables.countries::write)
                .text(folder.resolve("pairs.csv"), tables.pairs::write)
                .text(folder.resolve("stocks.csv"), tables.stocks::write)
                .text(folder.resolve("futures.csv"), tables.futures::write)
                .text(folder.resolve("names.csv"), tables.names::write)
                .write();
    }

    @Override
    public void flow(String origin, String destination, int period, double people) {
        flows.put("flow", people, origin, destination, period);
    }

    @Override
    public void stock(String origin, String destination, int year, double people) {
        stocks.put("stock", people, origin, destination, year);
    }

    @Override
    public void pair(String origin, String destination, String column, double value) {
        pairs.put(column, value, origin, destination);
    }

    @Override
    public void country(String code, int period, String column, double value) {
        countries.put(column, value, code, period);
        names.put("name", "Simulated " + code, code);
    }

    @Override
    public void future(String pathway, String code, int period, String column, double value) {
        futures.put(column, value, code, pathway, period);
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

        void write(Writer out) {
            CsvTable.write(out, keyHeader + "," + String.join(",", columns), table -> {
                rows.forEach((keys, values) -> {
                    Stream<Object> cells = columns.stream().map(column -> values.getOrDefault(column, ""));
                    table.row(Stream.concat(keys.stream(), cells).toArray());
                });
            });
        }
    }
}
