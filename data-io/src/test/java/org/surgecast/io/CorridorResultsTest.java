package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.InvalidInputException;
import org.surgecast.corridor.CorridorData;
import org.surgecast.corridor.CorridorModel;
import org.surgecast.corridor.CorridorProjector;
import org.surgecast.corridor.CorridorScenario;
import org.surgecast.corridor.Projection;
import org.surgecast.corridor.SimulatedWorld;
import org.surgecast.ensemble.GradientBoosting;
import org.surgecast.ensemble.RandomForest;
import org.surgecast.io.internal.result.CorridorFlows;

class CorridorResultsTest {
    private static final CorridorData WORLD = SimulatedWorld.demo();
    private static final CorridorModel MODEL = CorridorModel.fitter()
            .withMember("forest", RandomForest.defaults().withTrees(2).withMaxDepth(3))
            .withMember("boosting", GradientBoosting.defaults().withRounds(2).withMaxDepth(2))
            .fit(WORLD);
    private static final Projection RUN = project(MODEL);
    /** After the format's name and a line end, the last byte of an int. */
    private static final int VERSION_BYTE = "surgecast-corridor-model\n".length() + 3;

    @TempDir
    Path folder;

    @Test
    void aLoadedModelGivesTheSameBytes() {
        Corridors.save(MODEL, folder.resolve("first"));
        CorridorModel loaded = Corridors.load(folder.resolve("first"));
        Corridors.save(loaded, folder.resolve("second"));
        assertThat(folder.resolve("second")).hasSameBinaryContentAs(folder.resolve("first"));
        Results.write(List.of(RUN), folder.resolve("a"));
        Results.write(List.of(project(loaded)), folder.resolve("b"));
        for (String name : List.of("world.csv", "country_totals.csv", "corridor_flows.csv", "report.html")) {
            assertThat(folder.resolve("b/" + name)).hasSameBinaryContentAs(folder.resolve("a/" + name));
        }
    }

    @Test
    void aNewerOrDamagedModelIsRefusedByName() throws IOException {
        Path file = folder.resolve("world.model");
        Corridors.save(MODEL, file);
        byte[] bytes = Files.readAllBytes(file);
        assertRefused(changed(bytes, VERSION_BYTE, 3), "this is version 2 of surgecast-corridor-model");
        assertRefused(changed(bytes, bytes.length / 2, 1), "damaged");
        assertRefused(changed(bytes, bytes.length - 6, 1), "damaged");
        assertRefused(Arrays.copyOf(bytes, bytes.length - 1), "damaged");
        assertRefused(new byte[0], "it is not a surgecast-corridor-model");
    }

    @Test
    void listedCorridorsAndTheRemainderAddUpToTheOutflow() {
        List<String[]> rows = corridorRows(1000);
        for (String origin : RUN.countries()) {
            double sum = rows.stream()
                    .filter(row -> row[2].equals(origin) && row[4].equals("2030"))
                    .mapToDouble(row -> Double.parseDouble(row[5]))
                    .sum();
            assertThat(sum).isCloseTo(RUN.outflow(origin, 2030), within(0.12));
        }
        assertThat(rows).anyMatch(row -> row[3].equals("(others)") && row[6].isEmpty());
        assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[10])).sum())
                .isPositive()
                .isCloseTo(
                        RUN.periods().stream().mapToDouble(RUN::worldDisplaced).sum(), within(0.005 * rows.size()));
    }

    @Test
    void aCorridorIsListedInAllPeriodsOrNone() {
        List<String[]> rows = corridorRows(1000);
        for (String origin : RUN.countries()) {
            for (String destination : RUN.countries()) {
                boolean reaches =
                        RUN.periods().stream().anyMatch(period -> RUN.flow(origin, destination, period) >= 1000);
                assertThat(rows.stream().filter(row -> row[2].equals(origin) && row[3].equals(destination)))
                        .hasSize(reaches ? 3 : 0);
            }
        }
    }

    @Test
    void theSuggestedLeastFlowKeepsTheFileWithinItsRows() {
        CorridorFlows flows = new CorridorFlows(List.of(RUN));
        assertThat(flows.minFlowFor(3 * 24 * 23)).isZero();
        assertThat(corridorRows(flows.minFlowFor(500))).hasSizeBetween(3 * 24 + 1, 500);
        assertThat(corridorRows(flows.minFlowFor(1))).hasSize(3 * 24);
    }

    private static Projection project(CorridorModel model) {
        return CorridorProjector.of(model, WORLD).withLastYear(2030).project("high", CorridorScenario.baselinePlus());
    }

    private static List<String[]> corridorRows(double minFlow) {
        StringWriter out = new StringWriter();
        CsvTable.write(out, new CorridorFlows(List.of(RUN)).table(minFlow));
        return out.toString().lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    private static byte[] changed(byte[] bytes, int position, int bits) {
        byte[] copy = bytes.clone();
        copy[position] = (byte) (copy[position] ^ bits);
        return copy;
    }

    private void assertRefused(byte[] bytes, String message) throws IOException {
        Path file = Files.write(folder.resolve("bad.model"), bytes);
        assertThatThrownBy(() -> Corridors.load(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("bad.model", message);
    }
}
