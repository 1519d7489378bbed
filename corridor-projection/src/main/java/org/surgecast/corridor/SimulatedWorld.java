package org.surgecast.corridor;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.internal.Streams;

/** A small made-up world, to try and to test corridors without real data. */
public final class SimulatedWorld {
    private static final int COUNTRIES = 24;
    private static final int FIRST = 1990;
    private static final int PERIODS = 6;
    private static final int LAST_YEAR = 2100;

    private final List<String> codes = IntStream.range(0, COUNTRIES)
            .mapToObj(i -> "X" + (char) ('A' + i) + "X")
            .toList();
    private final CorridorDataBuilder world = CorridorData.builder(codes);
    private final Streams streams = Streams.seeded(2100);

    private SimulatedWorld() {}

    /**
     * 24 countries with flows from 1990 to 2015 and two pathways, "low" and "high", to 2100. Flows follow distance,
     * incomes and wars, with noise. It has every optional column, and is the same on every call.
     */
    public static CorridorData demo() {
        SimulatedWorld simulated = new SimulatedWorld();
        for (int country = 0; country < COUNTRIES; country++) {
            simulated.addPast(country);
            simulated.addFuture(country, "low", 1);
            simulated.addFuture(country, "high", 3);
            for (int other = 0; other < COUNTRIES; other++) {
                if (other != country) {
                    simulated.addCorridor(country, other);
                }
            }
        }
        return simulated.world.build();
    }

    private void addPast(int country) {
        String code = codes.get(country);
        for (int step = 0; step < PERIODS; step++) {
            int period = FIRST + Period.YEARS * step;
            double governance = normal("income", country, 0) + 0.25 * normal("governance", country, step);
            world.country(code, period, Columns.POPULATION, population(country, step))
                    .country(code, period, Columns.GDP, income(country, step))
                    .country(code, period, Columns.AGRICULTURE, 40 / Math.sqrt(1 + income(country, step) / 1000))
                    .country(code, period, Columns.EFFECTIVENESS, governance)
                    .country(code, period, Columns.RULE_OF_LAW, governance + 0.1 * normal("law", country, step))
                    .country(code, period, Columns.BATTLE_DEATHS, isAtWar(country, step) ? 2000 + 500 * country : 0)
                    .country(code, period, Columns.HIGH_TEMPERATURE, 22 + country / 2.0 + 0.1 * step)
                    .country(
                            code,
                            period,
                            Columns.TEMPERATURE_ANOMALY,
                            0.3 + 0.1 * step + 0.1 * normal("heat", country, step))
                    .country(code, period, Columns.PRECIPITATION_ANOMALY, 50 * normal("rain", country, step))
                    .country(code, period, Columns.BELOW_5_M, country % 4 * 6)
                    .country(code, period, Columns.FROM_5_TO_10_M, country % 4 * 4);
            for (String disaster : List.of(Columns.DROUGHTS, Columns.FLOODS, Columns.STORMS)) {
                world.country(code, period, disaster, Math.floor(FastMath.exp(normal(disaster, country, step))));
            }
        }
    }

    private void addFuture(int country, String pathway, double warming) {
        String code = codes.get(country);
        for (int year = FIRST + Period.YEARS * PERIODS; year <= LAST_YEAR; year += Period.YEARS) {
            int step = (year - FIRST) / Period.YEARS;
            double way = (step - PERIODS) / 16.0;
            world.future(pathway, code, year, Columns.PATHWAY_POPULATION, population(country, step))
                    .future(pathway, code, year, Columns.PATHWAY_GDP, income(country, step))
                    .future(pathway, code, year, Columns.PATHWAY_TEMPERATURE_ANOMALY, 0.9 + warming * way)
                    .future(
                            pathway,
                            code,
                            year,
                            Columns.PATHWAY_PRECIPITATION_ANOMALY,
                            50 * warming * way * normal("drying", country, 0))
                    .future(pathway, code, year, Columns.SEA_LEVEL_RISE, 0.05 + 0.3 * warming * way);
        }
    }

    private void addCorridor(int from, int to) {
        double km = 300
                + 2000
                        * FastMath.hypot(
                                normal("x", from, 0) - normal("x", to, 0), normal("y", from, 0) - normal("y", to, 0));
        boolean sameLanguage = from % 5 == to % 5;
        world.pair(codes.get(from), codes.get(to), Columns.DISTANCE, km)
                .pair(codes.get(from), codes.get(to), Columns.CONTIGUOUS, km < 1200 ? 1 : 0)
                .pair(codes.get(from), codes.get(to), Columns.COMMON_LANGUAGE, sameLanguage ? 1 : 0)
                .pair(codes.get(from), codes.get(to), Columns.COLONY, from == to + 10 ? 1 : 0);
        double ties = FastMath.exp(2 * normal("ties", from * COUNTRIES + to, 0)) * (sameLanguage ? 3 : 1) / km;
        for (int step = 0; step < PERIODS; step++) {
            double flow = 0.02
                    * ties
                    * Math.sqrt(population(from, step) * population(to, step) * income(to, step) / income(from, step))
                    * (isAtWar(from, step) ? 2.5 : 1)
                    * FastMath.exp(0.3 * normal("noise", from * COUNTRIES + to, step));
            double people = Math.rint(Math.min(flow, 0.03 * population(from, step)));
            world.flow(codes.get(from), codes.get(to), FIRST + Period.YEARS * step, people < 20 ? 0 : people);
            if (step == 0) {
                world.stock(codes.get(from), codes.get(to), FIRST, 3 * people);
            }
        }
    }

    private double population(int country, int step) {
        double growth = 0.04 - 0.03 * normal("income", country, 0);
        return Math.rint(8e6 * FastMath.exp(normal("people", country, 0) + growth * step / (1 + 0.05 * step)));
    }

    private double income(int country, int step) {
        double slump = step < PERIODS ? 0.07 * normal("slump", country, step) : 0;
        return 9000 * FastMath.exp(normal("income", country, 0) + 0.08 * step + slump);
    }

    private boolean isAtWar(int country, int step) {
        return normal("war", country, step) - 0.5 * normal("income", country, 0) > 1.3;
    }

    private double normal(String purpose, int subject, int step) {
        return streams.at(purpose).at(subject).at(step).normals(new double[1])[0];
    }
}
