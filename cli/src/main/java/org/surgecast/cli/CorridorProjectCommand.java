package org.surgecast.cli;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.FlowInterval;
import org.surgecast.corridor.Projection;
import org.surgecast.internal.command.CorridorModelOptions;
import org.surgecast.internal.command.ProjectionOptions;
import org.surgecast.io.ProjectionWriter;
import org.surgecast.io.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "project",
        description = "Fits on all periods, and projects every pathway under every scenario.",
        footer = {
            "%nExamples:",
            "  surgecast corridors project world --out projection --save-model world.model",
            "  surgecast corridors project world --out mine --model world.model --scenarios mine.json"
        })
final class CorridorProjectCommand extends CorridorJob {
    @Mixin
    private ProjectionOptions options = new ProjectionOptions();

    @Mixin
    private CorridorModelOptions modelOptions = new CorridorModelOptions();

    @Override
    public void run() {
        modelOptions.check();
        modelOptions.refuseSavingAt(
                folder, Results.fileNames().stream().map(folder::resolve).toList());
        options.check();
        CorridorData data = read();
        options.checkAgainst(data, input.folder());
        CorridorModel model = modelOptions.model(data, options.threads(), progress());
        List<Projection> runs = options.job(model, data).run(progress());
        ProjectionWriter writer = options.writer(runs).withProgress(progress());
        writer.write(folder);
        printNotes(writer.notes());
        printTotals(runs);
    }

    private void printTotals(List<Projection> runs) {
        out().printf(
                        Locale.ROOT,
                        "%-8s  %-16s  %6s  %13s  %s%n",
                        "pathway",
                        "scenario",
                        "period",
                        "world total",
                        "90% interval");
        for (Projection run : runs) {
            int period = Collections.max(run.periods());
            FlowInterval interval = run.worldInterval(period, 0.9);
            out().printf(
                            Locale.ROOT,
                            "%-8s  %-16s  %6d  %,13.0f  %,.0f to %,.0f%n",
                            run.pathway(),
                            run.scenario().name(),
                            period,
                            run.worldTotal(period),
                            interval.lower(),
                            interval.upper());
        }
        out().println("Totals are people who move in five years. Results are in " + folder + ".");
    }
}
