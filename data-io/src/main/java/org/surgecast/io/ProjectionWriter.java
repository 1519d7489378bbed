package org.surgecast.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.surgecast.InvalidInputException;
import org.surgecast.Progress;
import org.surgecast.corridor.Projection;
import org.surgecast.internal.Checks;
import org.surgecast.io.internal.report.CorridorPages;
import org.surgecast.io.internal.result.CorridorFlows;
import org.surgecast.io.internal.result.CorridorTables;
import org.surgecast.io.internal.result.CountryOutlook;
import org.surgecast.io.internal.result.ResultTable;

/**
 * Writes {@code world.csv}, {@code country_totals.csv}, {@code corridor_flows.csv} and {@code report.html}.
 *
 * <p>A corridor is listed if it reaches the {@linkplain #minFlow() least flow} in some projection and period. Each
 * origin's other corridors are summed in one row. Immutable.
 */
public final class ProjectionWriter {
    private final List<Projection> projections;
    private final CorridorFlows flows;
    private final double minFlow;
    private final Progress progress;

    private ProjectionWriter(List<Projection> projections, CorridorFlows flows, double minFlow, Progress progress) {
        this.projections = projections;
        this.flows = flows;
        this.minFlow = minFlow;
        this.progress = progress;
    }

    /**
     * A writer of these projections.
     *
     * @throws InvalidInputException if there are none, or they differ in their countries
     */
    public static ProjectionWriter of(List<Projection> projections) {
        List<Projection> copy = List.copyOf(projections);
        CorridorFlows flows = new CorridorFlows(copy);
        return new ProjectionWriter(copy, flows, flows.minFlowFor(CorridorFlows.MOST_ROWS), Progress.silent());
    }

    /**
     * Lists the corridors that ever reach so many people in a period; 0 lists all.
     *
     * @throws InvalidInputException if {@code people} is negative or not finite
     */
    public ProjectionWriter withMinFlow(double people) {
        return new ProjectionWriter(projections, flows, Checks.notNegative("the least flow to list", people), progress);
    }

    /** Reports on the countries' intervals, which are slow to make. */
    public ProjectionWriter withProgress(Progress listener) {
        return new ProjectionWriter(projections, flows, minFlow, Objects.requireNonNull(listener, "listener"));
    }

    /** The least flow to list. By default it is the lowest round number that leaves a million rows or fewer. */
    public double minFlow() {
        return minFlow;
    }

    /** What a reader of the files should know: the projections' notes, and which corridors are not listed. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        projections.stream().flatMap(run -> run.notes().stream()).distinct().forEach(notes::add);
        if (minFlow > 0) {
            notes.add("corridor_flows lists the corridors that ever reach " + Checks.show(minFlow)
                    + " people a period (--min-flow); each origin's others are summed in one row.");
        }
        return List.copyOf(notes);
    }

    /**
     * The tables {@code world}, {@code country_totals} and {@code corridor_flows}, as they would be written.
     *
     * @since 0.2.0
     */
    public List<OutputTable> tables() {
        return Arrays.stream(tables(CountryOutlook.of(projections, progress)))
                .map(OutputTable::new)
                .toList();
    }

    /** Writes into a folder, which is made if it is missing. The files appear whole and together, or not. */
    public void write(Path folder) {
        List<List<CountryOutlook>> outlooks = CountryOutlook.of(projections, progress);
        ResultFolder.write(folder, out -> CorridorPages.write(outlooks, out), tables(outlooks));
    }

    private ResultTable[] tables(List<List<CountryOutlook>> outlooks) {
        return new ResultTable[] {
            CorridorTables.world(projections), CorridorTables.countries(outlooks), flows.table(minFlow)
        };
    }
}
