package org.surgecast.io.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.io.SurvivalReport;
import org.surgecast.survival.SurvivalData;
import org.surgecast.survival.regression.CoxRegression;
import org.surgecast.survival.regression.LogTimeRegression;

/** The survival report in headless Chromium. Figures are from R's survival 3.5-3 on the rows shown. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SurvivalBrowserCheck {
    private static final String MARKUP = "</script><img src=x>{a|b}";
    private static final SurvivalData SPELLS = SurvivalData.of(
            new double[] {1, 2, 2, 5, 1, 3, 4, 6, 2, 3, 5, 7},
            new boolean[] {true, true, false, true, true, true, true, false, true, true, true, false});
    private static final double[] SIZE = {1, 3, 2, 4, 2, 1, 5, 4, 1, 4, 3, 6};
    private static final String[] SITES = "A A A A B B B B C C C C".split(" ", -1);

    private static Chromium browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        browser = new Chromium(scratch);
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        browser.close();
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.text("document.body.innerText")).doesNotContain("NaN", "undefined", "null");
        assertThat(browser.text("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo("true");
    }

    @Test
    void showsCurvesEffectsAndChecks() {
        SurvivalData data = SPELLS.withNumeric("size", SIZE);
        open(
                SurvivalReport.of(data)
                        .withGroups("site", SITES)
                        .withFit(CoxRegression.fitter().fit(data)),
                1200);
        assertThat(textOf("log-rank")).contains("0.47 on 2 degrees", "p = 0.790");
        assertThat(textOf("at-risk")).contains("A\t4\t3\t1\t0");
        assertThat(textOf("groups")).contains("C\t4\t3\t4\t2 to not reached");
        assertThat(textOf("effects")).contains("Hazard ratio");
        assertThat(textOf("measures")).contains("Concordance\t0.778");
        assertThat(textOf("proportionality")).contains("size", "All together");
        browser.text("echarts.getInstanceByDom(byId('curves'))"
                + ".dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 1})");
        assertThat(browser.text("document.querySelector('.tip').textContent")).startsWith("Beyond 1A75%");
    }

    @Test
    void namesStayTextOnAPhone() {
        SurvivalData data = SPELLS.withNumeric(MARKUP, SIZE);
        String[] groups = SITES.clone();
        groups[0] = MARKUP;
        open(
                SurvivalReport.of(data)
                        .withGroups(MARKUP + 2, groups)
                        .withFit(LogTimeRegression.logNormal().fit(data)),
                360);
        assertThat(browser.text("document.images.length")).isEqualTo("0");
        assertThat(textOf("model")).isEqualTo("Log-normal model");
        assertThat(textOf("effects")).contains(MARKUP, "Time ratio");
        assertThat(textOf("measures")).contains("Concordance\t0.778");
        assertThat(textOf("check-source")).contains("from a Cox fit");
        assertThat(browser.text("byId('effects').querySelector('.range').clientWidth > 40"))
                .isEqualTo("true");
    }

    @Test
    void needsNoFitGroupsOrEvents() {
        open(SurvivalReport.of(SPELLS.withEvents(new boolean[12])), 360);
        assertThat(textOf("headline")).isEqualTo("0 events in 12 rows. The median is not reached.");
        assertThat(browser.text("byId('fit').hidden && byId('check').hidden")).isEqualTo("true");
    }

    private void open(SurvivalReport report, int width) {
        report.write(folder);
        browser.open(folder.resolve("report.html"), width);
    }

    private static String textOf(String id) {
        return browser.text("byId('" + id + "').innerText");
    }
}
