package org.surgecast.io.internal.source;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorDataBuilder;
import org.surgecast.io.internal.table.Headings;
import org.surgecast.io.internal.table.Table;
import org.surgecast.io.table.ReadingNote;
import org.surgecast.io.table.ReadingNote.Kind;

/** Joins publishers' downloads into corridor data. */
public final class SourceAssembly {
    private SourceAssembly() {}

    public static CorridorData read(Sources sources, Consumer<? super ReadingNote> notes) {
        Reading reading = new Reading(sources.format(), notes);
        Flows flows = new Flows(sources.flows(), sources.estimate(), reading);
        Indicators indicators = new Indicators(sources.countries(), flows, reading);
        CountryCodes codes = new CountryCodes(flows.codes(), indicators.names);
        Prospects prospects = new Prospects(sources.prospects(), flows.codes(), reading);
        Pathways pathways = new Pathways(sources.pathways(), sources.models(), codes, reading);
        Census census = new Census(flows, codes, indicators, prospects, pathways, reading);
        census.requirePopulations(sources.countries());
        CorridorDataBuilder data = census.observed();
        if (sources.distances() != null) {
            Distances.add(sources.distances(), census, data, reading);
        }
        if (sources.stocks() != null) {
            reading.read(
                    sources.stocks(),
                    Headings.naming("origin", "destination"),
                    table -> stocks(table, census.codes(), data));
        }
        new Futures(census, pathways, prospects, data).add(sources.pathways(), reading);
        try {
            return data.build();
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(sources.flows() + ": " + refused.getMessage(), refused);
        }
    }

    private static void stocks(Table table, Set<String> codes, CorridorDataBuilder data) {
        int origin = table.column("origin");
        int destination = table.column("destination");
        int year = Reading.column(table, "year", "period");
        NumberRows<Flows.Move> rows = new NumberRows<>(table, List.of(table.column("stock")));
        table.forEachRow(cells -> {
            String from = Reading.code(table, cells, origin);
            String to = Reading.code(table, cells, destination);
            if (codes.contains(from) && codes.contains(to)) {
                rows.add(new Flows.Move(from, to, Years.in(table, cells, year)), cells);
            } else {
                table.account().count(Kind.SKIPPED, "rows of places without flows", codes.contains(from) ? to : from);
            }
        });
        rows.forEach((key, values) -> {
            data.stock(key.origin(), key.destination(), key.period(), values[0]);
            if (Double.isNaN(values[0])) {
                table.account().count(Kind.ASSUMED, "stocks without a number are 0", key.toString());
            }
        });
    }
}
