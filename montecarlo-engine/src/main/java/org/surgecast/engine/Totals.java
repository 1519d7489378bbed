package org.surgecast.engine;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.surgecast.model.internal.simulation.SeriesDraws;

/** Adds up batches that arrive in destination order, holding only the open destination and the grand total. */
final class Totals {
    private final BiConsumer<String, List<double[][]>> onDestination;
    private final Supplier<List<double[][]>> emptyTables;
    private final List<double[][]> grand;
    private @Nullable String destination;
    private List<double[][]> open = List.of();

    Totals(Supplier<List<double[][]>> emptyTables, BiConsumer<String, List<double[][]>> onDestination) {
        this.onDestination = onDestination;
        this.emptyTables = emptyTables;
        this.grand = emptyTables.get();
    }

    /** Takes a table for each scenario. */
    void add(String batchDestination, List<double[][]> tables) {
        if (!batchDestination.equals(destination)) {
            closeDestination();
            destination = batchDestination;
            open = emptyTables.get();
        }
        addEach(open, tables);
    }

    List<double[][]> finish() {
        closeDestination();
        return grand;
    }

    private void closeDestination() {
        if (destination != null) {
            onDestination.accept(destination, open);
            addEach(grand, open);
        }
    }

    static void addEach(List<double[][]> totals, List<double[][]> parts) {
        for (int i = 0; i < totals.size(); i++) {
            SeriesDraws.addTo(totals.get(i), parts.get(i));
        }
    }
}
