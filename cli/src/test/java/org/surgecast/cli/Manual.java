package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The manual's page on commands, whose columns are a promise. */
final class Manual {
    private Manual() {}

    static void assertListsColumnsOf(Path folder, String... tables) throws IOException {
        for (String table : tables) {
            String header = Files.readAllLines(folder.resolve(table)).get(0);
            assertThat(Path.of("../docs/commands.md"))
                    .content(StandardCharsets.UTF_8)
                    .contains("| `" + table + "` | `" + header + "` |");
        }
    }
}
