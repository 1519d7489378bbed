package org.surgecast.io;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.internal.json.Json;
import org.surgecast.io.internal.result.ForecastTables;
import org.surgecast.io.internal.result.ResultTable;
import org.surgecast.io.internal.result.ValidationTables;
import org.surgecast.validation.BacktestResult;
import org.surgecast.validation.RuleOutcome;
import org.surgecast.validation.UncertaintyShare;

/**
 * One table of a result, with the name, columns and rows of its CSV file, for a format or a database of your own.
 * Projections have theirs in {@link ProjectionWriter#tables()}.
 *
 * <p>Rows are made as they are asked for, and are not kept. Later versions may add columns at the end. Immutable.
 *
 * @since 0.2.0
 */
public final class OutputTable {
    private final ResultTable table;

    OutputTable(ResultTable table) {
        this.table = table;
    }

    /** The means and quantiles of every scenario, series and total. */
    public static OutputTable quantiles(Forecast forecast) {
        return new OutputTable(ForecastTables.quantiles(forecast));
    }

    /**
     * The rows of {@link #quantiles(Forecast)} for one outlook of the forecast.
     *
     * @since 0.2.0
     */
    public static OutputTable quantiles(Forecast forecast, Outlook outlook) {
        Set<String> mixed = outlook.scenarioWeights().keySet();
        return new OutputTable(ForecastTables.quantiles(
                forecast, mixed.size() == 1 ? mixed.iterator().next() : Forecast.ALL_SCENARIOS, outlook));
    }

    /**
     * All the tables of a forecast, as {@link Results} writes them.
     *
     * @since 0.2.0
     */
    public static List<OutputTable> all(Forecast forecast) {
        return ForecastTables.all(forecast).stream().map(OutputTable::new).toList();
    }

    /**
     * All the tables of a backtest.
     *
     * @since 0.2.0
     */
    public static List<OutputTable> all(BacktestResult backtest) {
        return ValidationTables.all(backtest).stream().map(OutputTable::new).toList();
    }

    /** The scores of each method. */
    public static OutputTable scores(BacktestResult backtest) {
        return new OutputTable(ValidationTables.scores(backtest));
    }

    /** How well each method is calibrated. */
    public static OutputTable calibration(BacktestResult backtest) {
        return new OutputTable(ValidationTables.calibration(backtest));
    }

    /** The forecast under each wave rule. */
    public static OutputTable sensitivity(List<RuleOutcome> rules) {
        return new OutputTable(ValidationTables.rules(List.copyOf(rules)));
    }

    /** What each source of uncertainty adds. */
    public static OutputTable uncertainty(List<UncertaintyShare> shares) {
        return new OutputTable(ValidationTables.shares(List.copyOf(shares)));
    }

    /** The file's name without its ending, such as {@code country_totals}. */
    public String name() {
        return table.file().stem();
    }

    /** The columns' names, in order. */
    public List<String> columns() {
        return List.of(table.header().split(",", -1));
    }

    /**
     * Hands over the rows in order, each an unmodifiable list with a cell for each column. A cell is a {@link Number}
     * or a {@link String}. Among numbers, NaN and empty text are unknown. Text is not escaped for spreadsheets.
     */
    public void forEachRow(Consumer<? super List<Object>> action) {
        table.body()
                .accept(cells -> action.accept(
                        Arrays.stream(cells).map(OutputTable::numberOrText).toList()));
    }

    /**
     * The text of its CSV file.
     *
     * @since 0.2.0
     */
    public String toCsv() {
        StringWriter text = new StringWriter();
        CsvTable.write(text, table);
        return text.toString();
    }

    /**
     * A JSON array with an object for each row, by column. A cell that is unknown or empty is left out.
     *
     * @since 0.2.0
     */
    public String toJson() {
        List<String> names = columns();
        List<Map<String, Object>> rows = new ArrayList<>();
        forEachRow(cells -> {
            Map<String, Object> row = new LinkedHashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                Object cell = cells.get(i);
                if (cell instanceof Number number
                        ? Double.isFinite(number.doubleValue())
                        : !cell.toString().isEmpty()) {
                    row.put(names.get(i), cell);
                }
            }
            rows.add(row);
        });
        return Json.write(rows);
    }

    private static Object numberOrText(Object cell) {
        return cell instanceof Number ? cell : cell.toString();
    }
}
