package org.surgecast.corridor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.internal.data.Columns;
import org.surgecast.corridor.internal.data.Period;
import org.surgecast.corridor.internal.data.Tables;
import org.surgecast.corridor.internal.features.Circumstances;
import org.surgecast.corridor.internal.features.Shock;
import org.surgecast.corridor.internal.fitting.PoissonPanel;
import org.surgecast.internal.Checks;

/**
 * How a country's outflows answer to its drivers. A scenario that moves a driver's measure by Δx multiplies them by
 * exp(β Δx). The standard errors of β widen the intervals.
 *
 * <table>
 *   <caption>The measure x of each driver, at the origin</caption>
 *   <tr><td>{@code CONFLICT}<td>log(1 + battle deaths per 1,000 people)
 *   <tr><td>{@code INCOME}<td>log(GDP a head)
 *   <tr><td>{@code CLIMATE}<td>The temperature anomaly, in °C
 *   <tr><td>{@code DROUGHT}, {@code FLOOD}, {@code STORM}<td>log(1 + their number)
 *   <tr><td>{@code GOVERNANCE}<td>The chance of a breakdown
 * </table>
 *
 * <p>They are associations within corridors over time, not proven causes. Immutable: each {@code with} gives a copy.
 *
 * @since 0.2.0
 */
public final class Elasticities {
    private static final List<Driver> DRIVERS = Arrays.stream(Driver.values())
            .filter(driver -> driver != Driver.DISPLACEMENT)
            .toList();
    private static final Elasticities NONE =
            new Elasticities(new double[Driver.values().length], new double[Driver.values().length]);

    private final double[] values;
    private final double[] errors;

    private Elasticities(double[] values, double[] errors) {
        this.values = values;
        this.errors = errors;
    }

    /**
     * Conflict 0.68 (standard error 0.19) and income −0.35 (0.18), from Abel and Cohen's flows of 1990–2019. The others
     * are 0.
     */
    public static Elasticities defaults() {
        return NONE.with(Driver.CONFLICT, 0.68, 0.19).with(Driver.INCOME, -0.35, 0.18);
    }

    /** The drivers that have one: all but displacement. */
    public static List<Driver> drivers() {
        return DRIVERS;
    }

    /**
     * Estimates those of some drivers together, and gives the others 0. The fit is by Poisson pseudo-likelihood, with
     * an effect for each corridor and each period, and the origin's population as exposure. Errors are clustered by
     * origin and by destination. An origin is left out of a period in which one of its drivers is unknown.
     *
     * @throws InvalidInputException if the data cannot tell a driver's effect from the others
     */
    public static Elasticities estimate(CorridorData data, List<Driver> drivers) {
        List<Driver> wanted =
                drivers.stream().map(Elasticities::checked).distinct().toList();
        Checks.atLeast("the number of drivers", wanted.size(), 1);
        Tables tables = data.tables;
        Map<Shock, Double> thresholds = Circumstances.thresholds(tables, tables.observed());
        List<double[][]> measures = new ArrayList<>();
        for (Period period : tables.observed()) {
            Circumstances state = Circumstances.observed(tables, period.start(), period.countries(), thresholds);
            measures.add(wanted.stream().map(driver -> measure(driver, state)).toArray(double[][]::new));
        }
        PoissonPanel fit = new PoissonPanel(
                tables,
                measures,
                wanted.stream()
                        .map(driver -> driver.name().toLowerCase(Locale.ROOT))
                        .toList());
        Elasticities estimated = NONE;
        for (int i = 0; i < wanted.size(); i++) {
            estimated = estimated.with(wanted.get(i), fit.coefficient(i), fit.standardError(i));
        }
        return estimated;
    }

    /**
     * Sets one, from −10 to 10, with its standard error, from 0 to 10.
     *
     * @throws InvalidInputException for displacement, whose people are added directly
     */
    public Elasticities with(Driver driver, double value, double standardError) {
        String name = "the elasticity of " + checked(driver).name().toLowerCase(Locale.ROOT);
        Elasticities copy = new Elasticities(values.clone(), errors.clone());
        copy.values[place(driver)] = Checks.between(name, value, -10, 10);
        copy.errors[place(driver)] = Checks.between("the standard error of " + name, standardError, 0, 10);
        return copy;
    }

    /** A driver's β. */
    public double value(Driver driver) {
        return values[place(driver)];
    }

    public double standardError(Driver driver) {
        return errors[place(driver)];
    }

    @Override
    public String toString() {
        return DRIVERS.stream()
                .map(driver -> String.format(
                        Locale.ROOT,
                        "%s %.3f (%.3f)",
                        driver.name().toLowerCase(Locale.ROOT),
                        value(driver),
                        standardError(driver)))
                .collect(Collectors.joining(", "));
    }

    /** For each country; NaN where it is unknown. */
    static double[] measure(Driver driver, Circumstances state) {
        double[] people = state.populations();
        return IntStream.range(0, people.length)
                .mapToDouble(i -> switch (driver) {
                    case CONFLICT -> FastMath.log1p(1000 * state.get(Columns.BATTLE_DEATHS)[i] / people[i]);
                    case INCOME -> FastMath.log(state.get(Columns.GDP)[i]);
                    case CLIMATE -> state.get(Columns.TEMPERATURE_ANOMALY)[i];
                    case DROUGHT -> FastMath.log1p(state.get(Columns.DROUGHTS)[i]);
                    case FLOOD -> FastMath.log1p(state.get(Columns.FLOODS)[i]);
                    case STORM -> FastMath.log1p(state.get(Columns.STORMS)[i]);
                    case GOVERNANCE -> state.get(Shock.GOVERNANCE_BREAKDOWN.column())[i];
                    case DISPLACEMENT -> Double.NaN;
                })
                .toArray();
    }

    private static int place(Driver driver) {
        return DRIVERS.indexOf(checked(driver));
    }

    private static Driver checked(Driver driver) {
        if (driver == Driver.DISPLACEMENT) {
            throw new InvalidInputException("displacement has no elasticity: the displaced are added to the flows");
        }
        return driver;
    }
}
