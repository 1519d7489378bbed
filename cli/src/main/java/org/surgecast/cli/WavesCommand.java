package org.surgecast.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.detection.ThresholdRegistry;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.internal.command.PanelOptions;
import org.surgecast.internal.command.RuleOptions;
import org.surgecast.io.Registries;
import org.surgecast.io.Tables;
import org.surgecast.panel.ArrivalsPanel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "waves",
        description = "Lists a panel's waves and live candidates as CSV.",
        footer = {
            "%nExamples:",
            "  surgecast waves arrivals.csv --threshold 1 --baseline-years 2002-2009",
            "  surgecast waves arrivals.csv --save-registry 2017.json",
            "  surgecast waves arrivals-2018.csv --registry 2017.json --save-registry 2018.json"
        })
final class WavesCommand extends Subcommand {
    @Mixin
    private PanelOptions input = new PanelOptions();

    @Mixin
    private RuleOptions ruleOptions = new RuleOptions();

    @Option(
            names = "--registry",
            paramLabel = "FILE",
            description = "A saved registry, to add the file's later years to.")
    private @Nullable Path savedFile;

    @Option(names = "--save-registry", paramLabel = "FILE", description = "Save the registry, to go on with next year.")
    private @Nullable Path newFile;

    @Override
    public void run() {
        ArrivalsPanel panel = read(input);
        ThresholdRegistry registry =
                savedFile == null ? WaveRegistry.of(ruleOptions.rule(), panel) : updated(savedFile, panel);
        if (newFile != null) {
            Registries.save(registry, newFile);
        }
        Tables.writeWaves(registry.waves(), out());
    }

    private ThresholdRegistry updated(Path file, ArrivalsPanel panel) {
        ruleOptions.refuseBeside("--registry, which has its own rule");
        ThresholdRegistry saved = Registries.load(file);
        if (panel.firstYear() <= saved.year()) {
            printNotes(List.of("The registry has already taken the years up to " + saved.year()
                    + ", and keeps them as they were."));
        }
        return saved.update(panel);
    }
}
