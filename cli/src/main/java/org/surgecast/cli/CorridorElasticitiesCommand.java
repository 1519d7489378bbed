package org.surgecast.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorScenario.Driver;
import org.surgecast.corridor.Elasticities;
import org.surgecast.internal.command.CorridorDataOptions;
import org.surgecast.io.Corridors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "elasticities",
        description = "Estimates how flows answer to drivers at their origin, for 'project --elasticities'.",
        footer = {
            "%nExample:",
            "  surgecast corridors elasticities world --drivers conflict,income --out elasticities.json"
        })
final class CorridorElasticitiesCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "FILE", description = "Also write them as JSON.")
    private @Nullable Path file;

    @Option(
            names = "--drivers",
            split = ",",
            paramLabel = "NAME",
            description = "Of climate, conflict, income, drought, flood, storm and governance. The others get 0."
                    + " Default: conflict,income.")
    private @Nullable List<Driver> drivers;

    @Mixin
    private CorridorDataOptions input = new CorridorDataOptions();

    @Override
    public void run() {
        CorridorData data = Corridors.read(input.folder(), input.formatOptions().format(), this::printNote);
        Elasticities estimated = Elasticities.estimate(
                data, Objects.requireNonNullElse(drivers, List.of(Driver.CONFLICT, Driver.INCOME)));
        if (file != null) {
            Corridors.write(estimated, file);
        }
        out().printf(Locale.ROOT, "%-10s  %10s  %14s  %8s%n", "driver", "elasticity", "standard error", "default");
        for (Driver driver : Elasticities.drivers()) {
            out().printf(
                            Locale.ROOT,
                            "%-10s  %10.4f  %14.4f  %8.2f%n",
                            driver.name().toLowerCase(Locale.ROOT),
                            estimated.value(driver),
                            estimated.standardError(driver),
                            Elasticities.defaults().value(driver));
        }
    }
}
