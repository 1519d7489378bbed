package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.InvalidInputException;
import org.surgecast.detection.Baseline;
import org.surgecast.detection.ThresholdRegistry;
import org.surgecast.detection.WaveRegistry;
import org.surgecast.detection.WaveRule;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.ForecastEngine;
import org.surgecast.engine.SimulatedPanels;
import org.surgecast.model.Method;
import org.surgecast.model.WaveModel;
import org.surgecast.panel.ArrivalsPanel;
import org.surgecast.panel.ArrivalsSeries;
import org.surgecast.panel.YearBasis;

class SavingTest {
    private static final ArrivalsPanel DEMO = SimulatedPanels.demo();
    private static final Path STORED = Path.of("src/test/resources/stored");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Method.class)
    void loadedModelGivesTheSameBytesInAnyLocale(Method method) {
        WaveModel model = WaveModel.fitter().withMethod(method).fit(DEMO);
        Path file = folder.resolve("model.json");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Models.save(model, file);
        } finally {
            Locale.setDefault(before);
        }

        WaveModel loaded = Models.load(file);

        assertThat(tables(loaded)).isEqualTo(tables(model));
        assertThat(loaded.toJson()).isEqualTo(model.toJson());
        assertThat(loaded.provenance().inputHash())
                .hasSize(64)
                .isNotEqualTo(WaveModel.fitter()
                        .withMethod(Method.PLAIN)
                        .fit(DEMO.upTo(2023))
                        .provenance()
                        .inputHash());
    }

    @ParameterizedTest
    @MethodSource("baselines")
    void savedRegistryTakesNextYearsData(Baseline baseline) {
        WaveRule rule = WaveRule.of(0.4, 2).withGapTolerance(1).withBaseline(baseline);
        Path file = folder.resolve("registry.json");
        ThresholdRegistry registry = WaveRegistry.of(rule, DEMO.upTo(2023));
        Registries.save(registry, file);

        ThresholdRegistry loaded = Registries.load(file);

        assertThat(loaded).isEqualTo(registry);
        assertThat(loaded.update(2024, DEMO.countsIn(2024)).waves())
                .isEqualTo(registry.update(DEMO).waves());
    }

    static Stream<Baseline> baselines() {
        return Stream.of(
                Baseline.firstHalf(),
                Baseline.fixedWindow(2010, 2014).withoutZeros(),
                Baseline.trailing(4),
                Baseline.supplied(
                        DEMO.series().stream().collect(Collectors.toMap(ArrivalsSeries::key, series -> 20.5))),
                Baseline.supplied(DEMO));
    }

    @Test
    void registryKeepsUnknownYearsOddNamesAndItsYearBasis() {
        ArrivalsPanel panel = ArrivalsPanel.builder()
                .yearBasis(YearBasis.FISCAL)
                .absentAsUnknown()
                .add("\"A\"\\", "</script>😀", 2000, 0)
                .add("\"A\"\\", "</script>😀", 2002, 7.25)
                .addUnknown("B", "X", 2001)
                .build();
        Path file = folder.resolve("registry.json");

        for (ThresholdRegistry registry :
                List.of(WaveRegistry.of(WaveRule.defaults(), panel), WaveRegistry.empty(WaveRule.defaults(), 2000))) {
            Registries.save(registry, file);
            assertThat(Registries.load(file)).isEqualTo(registry);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"model-1.json", "model-1-plain.json"})
    void versionOneModelForecastsTheSameOnceSavedAgain(String file) {
        WaveModel model = Models.load(STORED.resolve(file));

        assertThat(tables(WaveModel.fromJson(model.toJson()))).isEqualTo(tables(model));
    }

    @Test
    void newerVersionsAndOtherFormatsAreRefusedByName() throws IOException {
        Path file = folder.resolve("future.json");
        Files.writeString(
                file, Files.readString(STORED.resolve("model-1.json")).replace("\"version\" : 1", "\"version\" : 99"));

        assertThatThrownBy(() -> Models.load(file)).hasMessageContainingAll("future.json", "version 99");
        assertThatThrownBy(() -> Registries.load(file)).hasMessageContainingAll("future.json", "surgecast-wave-model");
    }

    @Test
    void damagedFileIsRefusedOrUnharmed() throws IOException {
        byte[] whole = Files.readAllBytes(STORED.resolve("model-1.json"));
        String original = Models.load(STORED.resolve("model-1.json")).toJson();
        Path file = folder.resolve("damaged.json");
        Random random = new Random(9);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 10 == 0 ? random.nextInt(whole.length - 2) + 1 : whole.length);
            bytes[random.nextInt(bytes.length)] = (byte) (trial % 2 == 0 ? '0' + random.nextInt(10) : random.nextInt());
            Files.write(file, bytes);
            try {
                assertThat(Models.load(file).toJson()).isEqualTo(original);
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageContaining("damaged.json");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void ownSurvivalModelCannotBeSavedAndLeavesNoFile() {
        WaveModel model = WaveModel.fitter().withSurvival((time, x) -> time).fit(DEMO);

        assertThatThrownBy(() -> Models.save(model, folder.resolve("model.json")))
                .hasMessageContaining("ProportionalHazards");
        assertThat(folder).isEmptyDirectory();
    }

    private static String tables(WaveModel model) {
        Forecast forecast = ForecastEngine.of(model).withDraws(50).forecast(DEMO, 4);
        StringWriter text = new StringWriter();
        Tables.writeQuantiles(forecast, text);
        Tables.writeLiveWaves(forecast, text);
        return text.toString();
    }
}
