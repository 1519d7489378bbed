package org.surgecast.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.engine.Forecast;
import org.surgecast.engine.Outlook;
import org.surgecast.io.Results;
import org.surgecast.panel.SeriesKey;
import org.surgecast.scenario.Multiplier;
import org.surgecast.scenario.Scenario;

/** A planner's use of the report, on a desk and on a phone. {@code .ci/run} runs it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PlanningBrowserCheck {
    private static Chromium browser;
    private static Forecast forecast;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        browser = new Chromium(scratch);
        Scenario crisis = Scenario.named("=crisis")
                .arrivals(Multiplier.of(5000))
                .addedArrivals(new SeriesKey("North", "Newland"), 2021, 70)
                .build();
        forecast = Samples.engine(Samples.panel())
                .withScenarios(Scenario.named("calm").build(), crisis)
                .withGroups(Map.of("Upper", List.of("East", "North")))
                .forecast(Samples.panel(), 3);
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        browser.close();
    }

    @AfterEach
    void nothingWentWrongOrIsCutOff() {
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.text("document.body.innerText")).doesNotContain("NaN", "undefined", "null");
        assertThat(browser.text("[...document.querySelectorAll('.scroll, html')].filter(box =>"
                        + " box.scrollWidth > box.clientWidth).length"))
                .isEqualTo("0");
    }

    @ParameterizedTest
    @ValueSource(ints = {1200, 390})
    void scenariosYearsAndCapacityFollowThePickersAndTheAddress(int width) throws IOException {
        open(width);
        Outlook calm = forecast.group("Upper").scenario("calm");
        assertThat(textOf("headline")).contains("a weighted mix of 2 scenarios");

        browser.choose("destination", "Upper");
        browser.choose("year", "2020-2022");
        assertThat(textOf("scenarios"))
                .contains(
                        whole(calm.quantileOfSum(2022, 0.5)),
                        whole(forecast.group("Upper").scenario("=crisis").quantileOfSum(2022, 0.5)));
        browser.choose("scenario", "1");
        browser.text("(byId('capacity').value = 100, byId('capacity').oninput())");
        String answer = textOf("capacity-answer");
        assertThat(Double.parseDouble(answer.replaceAll(".* is (\\d+)%.*", "$1")))
                .isCloseTo(100 * calm.chanceAboveInAnyYear(2020, 2022, 100), within(1.5));
        browser.screenshot(Path.of("target", "reports", "planning-" + width + ".png"));

        String address = browser.text("location.hash");
        assertThat(address).isEqualTo("#destination=Upper&origin=Total&scenario=calm&year=2020-2022&capacity=100");
        Path page = Files.copy(folder.resolve("report.html"), folder.resolve("shared.html"));
        browser.open(page.toUri() + address, width);
        assertThat(textOf("headline")).contains("to Upper", "2020 to 2022 together", "calm");
        assertThat(textOf("capacity-answer")).isEqualTo(answer);

        browser.choose("destination", "East");
        browser.choose("origin", "Belmora");
        assertThat(textOf("headline")).contains("an average of about");
    }

    @ParameterizedTest
    @ValueSource(ints = {1200, 390})
    void aTableIsSavedWithPlainNumbersAndTextThatStaysText(int width) {
        open(width);
        browser.text("URL.createObjectURL = () => '#'");
        browser.text("Blob = function (parts) { window.saved = parts[0]; }");
        browser.text("document.querySelector('#scenarios .save').onclick()");

        assertThat(browser.text("saved"))
                .contains(
                        "Scenario,Weight,Middle forecast",
                        "\n'=crisis,50%,"
                                + Math.round(
                                        forecast.total().scenario("=crisis").median(2020)) + ",");
    }

    private void open(int width) {
        Results.write(forecast, folder);
        browser.open(folder.resolve("report.html"), width);
    }

    private static String textOf(String id) {
        return browser.text("byId('" + id + "').innerText");
    }

    private static String whole(double count) {
        return String.format(Locale.ROOT, "%,d", Math.round(count));
    }
}
