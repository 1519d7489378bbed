package org.surgecast.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SurvivalAloneTest {
    private static final Path PAGE = Path.of("../docs/survival.md");
    private static final Path DRIVER = Path.of("src/main/java/org/surgecast/examples/SurvivalAlone.java");

    @Test
    void printsWhatItsPageShows() throws IOException {
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        SurvivalAlone.run(new PrintStream(captured, true, UTF_8));
        List<String> lines = captured.toString(UTF_8).lines().toList();

        assertThat(lines).hasSize(11);
        assertThat(lines.get(0)).startsWith("0.4762 "); // 10/12 × 8/10 × 5/7
        assertThat(Integer.parseInt(lines.get(5))).isGreaterThanOrEqualTo(3);
        assertThat(blocks("text")).isEqualTo(lines.subList(0, 5));
    }

    @Test
    void isTheCodeOnItsPage() throws IOException {
        assertThat(Files.readAllLines(DRIVER).stream().map(String::strip))
                .containsSubsequence(blocks("java").toArray(String[]::new));
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(PAGE))
                .results()
                .flatMap(block -> block.group(1).lines())
                .map(String::strip)
                .toList();
    }
}
