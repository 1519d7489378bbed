package org.surgecast.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurvivalAloneTest {
    @Test
    void printsACurveADrawAndScores() {
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        SurvivalAlone.run(new PrintStream(captured, true, UTF_8));
        List<String> lines = captured.toString(UTF_8).lines().toList();

        assertThat(lines).hasSize(11);
        assertThat(lines.get(0)).startsWith("0.4762 "); // 10/12 × 8/10 × 5/7
        assertThat(lines.get(3)).startsWith("0.6524 "); // 2/12 + 2/10 + 2/7
        assertThat(Integer.parseInt(lines.get(5))).isGreaterThanOrEqualTo(3);
        assertThat(lines.get(6)).startsWith("concordance 0.");
    }
}
