package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorDataBuilder;
import org.surgecast.io.table.ReadingNote.Kind;

/** Gives every country of the last period a population in every later period of every pathway. */
final class Futures {
    /** The one pathway where only the UN's figures are given. */
    private static final String UN_ALONE = "WPP";

    private final Census census;
    private final Pathways pathways;
    private final Prospects prospects;
    private final CorridorDataBuilder data;
    private final Set<String> codes;
    private final int first;

    private final Set<String> followingUn = new TreeSet<>();
    private final Set<String> level = new TreeSet<>();
    private final Set<String> filled = new TreeSet<>();
    private final Set<String> withoutIncome = new TreeSet<>();
    private final Set<String> withoutMigration = new TreeSet<>();
    private boolean anyMigration;

    Futures(Census census, Pathways pathways, Prospects prospects, CorridorDataBuilder data) {
        this.census = census;
        this.pathways = pathways;
        this.prospects = prospects;
        this.data = data;
        codes = census.codesIn(census.lastPeriod());
        first = census.lastPeriod() + Years.IN_PERIOD;
    }

    void add(List<Path> files, Reading reading) {
        if (files.isEmpty()) {
            int end = end(prospects::population);
            if (end < first) {
                reading.note(Kind.CAUTION, "without --pathways the tables can be validated, but not projected");
                return;
            }
            reading.note(Kind.ASSUMED, "the only pathway is the UN's medium variant, as " + UN_ALONE);
            codes.forEach(code -> add(UN_ALONE, code, end));
        } else {
            for (String pathway : pathways.names()) {
                int end = end(code -> pathways.population(pathway, code));
                if (end < first) {
                    throw new InvalidInputException(ModelChoice.list(files) + ": " + pathway + " has no population in "
                            + first + " or later, the periods after the last flows");
                }
                codes.forEach(code -> add(pathway, code, end));
            }
            census.note(Kind.ASSUMED, "the UN's population where a pathway has none", followingUn);
            census.note(Kind.UNKNOWN, "countries for which a pathway has no GDP", withoutIncome);
        }
        census.note(Kind.ASSUMED, "a constant population where a pathway has none", level);
        census.note(Kind.ASSUMED, "populations interpolated, or held level, in years that a pathway lacks", filled);
        if (anyMigration) {
            census.note(Kind.UNKNOWN, "countries without net migration in " + first, withoutMigration);
        }
    }

    private int end(Function<String, Series> populations) {
        return codes.stream()
                .flatMap(code -> populations.apply(code).years().stream())
                .reduce(0, Math::max);
    }

    private void add(String pathway, String code, int end) {
        addPopulation(pathway, code, end);
        // Growth is measured from the last observed period.
        for (int period = census.lastPeriod(); period <= end; period += Years.IN_PERIOD) {
            data.future(pathway, code, period, "gdp_pc_ppp_ssp", pathways.income(pathway, code, period));
        }
        if (Double.isNaN(pathways.income(pathway, code, first))) {
            withoutIncome.add(code);
        }
        for (int period = first; period <= end; period += Years.IN_PERIOD) {
            double own = pathways.netMigration(pathway, code, period);
            double net = Double.isNaN(own) ? prospects.netMigration(code, period) : Math.rint(own);
            data.future(pathway, code, period, "net_migration_wpp", net);
            anyMigration |= !Double.isNaN(net);
            if (period == first && Double.isNaN(net)) {
                withoutMigration.add(code);
            }
        }
    }

    private void addPopulation(String pathway, String code, int end) {
        Series own = pathways.population(pathway, code);
        Series un = prospects.population(code);
        boolean hasOwn = own.years().ceiling(first) != null;
        boolean hasUn = un.years().ceiling(first) != null;
        double observed = census.population(code, first);
        if (hasOwn) {
            // The pathway then gives only the growth, so that no population jumps where the observed ones end.
            data.future(pathway, code, first, "population_wpp", observed);
        } else {
            (hasUn ? followingUn : level).add(code);
        }
        Series source = hasOwn ? own : un;
        double constant = Double.isNaN(observed) ? census.population(code, census.lastPeriod()) : observed;
        for (int period = first; period <= end; period += Years.IN_PERIOD) {
            double people = hasOwn || hasUn ? Math.max(1, Math.rint(source.held(period))) : constant;
            data.future(pathway, code, period, hasOwn ? "population_ssp" : "population_wpp", people);
            if ((hasOwn || hasUn) && Double.isNaN(source.at(period))) {
                filled.add(code);
            }
        }
    }
}
