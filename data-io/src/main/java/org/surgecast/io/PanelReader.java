package org.surgecast.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.internal.Checks;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.PanelBuilder;
import org.surgecast.panel.YearBasis;

/**
 * Reads a panel from comma-separated UTF-8 text: a header, then one row for each destination, origin and year.
 *
 * <p>Columns are found by name, in any order and letter case; others are ignored. Spaces around a cell are dropped. A
 * count has a decimal point, if any, and no thousands separator. An empty count is unknown.
 *
 * <p>Immutable and safe to share between threads. Start from {@link Panels#reader()}.
 */
public final class PanelReader {
    static final PanelReader DEFAULT =
            new PanelReader("destination", "origin", "year", "arrivals", YearBasis.CALENDAR, false, false);

    private final String destination;
    private final String origin;
    private final String year;
    private final String count;
    private final YearBasis yearBasis;
    private final boolean absentUnknown;
    private final boolean skipTotals;

    private PanelReader(
            String destination,
            String origin,
            String year,
            String count,
            YearBasis yearBasis,
            boolean absentUnknown,
            boolean skipTotals) {
        this.destination = Checks.notBlank("the destination column", destination);
        this.origin = Checks.notBlank("the origin column", origin);
        this.year = Checks.notBlank("the year column", year);
        this.count = Checks.notBlank("the count column", count);
        this.yearBasis = Objects.requireNonNull(yearBasis, "yearBasis");
        this.absentUnknown = absentUnknown;
        this.skipTotals = skipTotals;
    }

    public PanelReader withDestinationColumn(String name) {
        return new PanelReader(name, origin, year, count, yearBasis, absentUnknown, skipTotals);
    }

    public PanelReader withOriginColumn(String name) {
        return new PanelReader(destination, name, year, count, yearBasis, absentUnknown, skipTotals);
    }

    public PanelReader withYearColumn(String name) {
        return new PanelReader(destination, origin, name, count, yearBasis, absentUnknown, skipTotals);
    }

    public PanelReader withCountColumn(String name) {
        return new PanelReader(destination, origin, year, name, yearBasis, absentUnknown, skipTotals);
    }

    public PanelReader withYearBasis(YearBasis basis) {
        return new PanelReader(destination, origin, year, count, basis, absentUnknown, skipTotals);
    }

    /** Takes a year without a row as unknown instead of zero. */
    public PanelReader withAbsentAsUnknown() {
        return new PanelReader(destination, origin, year, count, yearBasis, true, skipTotals);
    }

    /** Skips rows whose destination or origin is {@code Total}, in any letter case, instead of refusing them. */
    public PanelReader withoutTotalRows() {
        return new PanelReader(destination, origin, year, count, yearBasis, absentUnknown, true);
    }

    /**
     * Reads the whole file.
     *
     * @throws InvalidInputException naming the file, and the line where there is one, if the file is missing or empty,
     *     lacks a column, or has a ragged row or one that {@link PanelBuilder#add} refuses
     */
    public ArrivalsPanel read(Path file) {
        PanelBuilder panel = ArrivalsPanel.builder().yearBasis(yearBasis);
        if (absentUnknown) {
            panel.absentAsUnknown();
        }
        Table table = new Table(panel);
        CsvRows.forEach(file, table);
        if (!table.hasData) {
            throw new InvalidInputException(
                    file + (table.columns == null ? ": the file is empty" : ": the file has a header but no rows"));
        }
        return panel.build();
    }

    /** Takes the first row as the header and the others as data. */
    private final class Table implements Consumer<List<String>> {
        private final PanelBuilder panel;
        private @Nullable PanelColumns columns;
        private boolean hasData;

        Table(PanelBuilder panel) {
            this.panel = panel;
        }

        @Override
        public void accept(List<String> cells) {
            if (columns == null) {
                columns = PanelColumns.find(cells, destination, origin, year, count);
            } else if (!(skipTotals && columns.isTotal(cells))) {
                columns.addRow(cells, panel);
                hasData = true;
            }
        }
    }
}
