package org.surgecast.cli;

import picocli.CommandLine.Command;

@Command(
        name = "corridors",
        description = "Validates and projects flows between countries, in five-year periods.",
        footer = {
            "%nExamples:",
            "  surgecast corridors demo --out world",
            "  surgecast corridors validate world --out validation",
            "  surgecast corridors project world --out projection"
        },
        subcommands = {
            CorridorDemoCommand.class,
            CorridorImportCommand.class,
            CorridorValidateCommand.class,
            CorridorElasticitiesCommand.class,
            CorridorProjectCommand.class
        })
final class CorridorsCommand {}
