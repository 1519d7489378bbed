package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.surgecast.io.Models;
import org.surgecast.io.SurvivalReader;
import org.surgecast.survival.Covariates;
import org.surgecast.survival.regression.CoxFit;
import org.surgecast.survival.regression.CoxRegression;

/** Figures are from R's survival 3.5-3 on the rows shown. A slash ends a line. */
class SurvivalCommandTest {
    private static final String CLUSTERED =
            "time,status,x,c,w/2,1,1,a,5/3,1,0,a,5/5,0,1,b,5/7,1,1,b,5/8,1,0,c,5/" + "11,1,0,c,5/13,0,1,d,5/14,1,0,d,5";
    private static final String OFFSETS =
            "time,status,x,offset/1,1,2,1/1,1,0,2/2,1,1,1/2,0,1,3/3,1,3,2/3,1,0,1/4,1,1,2/5,0,0,3";
    private static final String NA_LEVEL = "time,status,g/1,1,0/2,1,1/3,1,NA/4,1,0/5,0,1/6,1,1/7,1,0";
    private static final String NA_ROW = "time,status,x/1,1,2/2,1,0/3,0,1/4,1,1/5,1,NA";
    private static final String ONE_TWO = "time,status,x/1,2,2/2,2,0/3,1,1/4,2,1";
    private static final String WRITE_CSV =
            "\"\",\"time\",\"status\",\"x\"/\"1\",1,1,2/\"2\",2,1,0/\"3\",3,0,1/\"4\",4,1,1";
    private static final String WRITE_TSV =
            "\"time\"\t\"status\"\t\"x\"/\"1\"\t1\t1\t2/\"2\"\t2\t1\t0/\"3\"\t3\t0\t1/\"4\"\t4\t1\t1";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                WRITE_CSV,
                WRITE_TSV,
                "\"time\" \"status\" \"x\"/1 1 2/2 1 0/3 0 1/4 1 1",
                "\"time\" \"status\" \"x\"/\"d\" 1 1 2/\"c, e\" 2 1 0/\"b\" 3 0 1/\"a\" 4 1 1",
                "time status x/9 1 1 2/8 2 1 0/7 3 0 1/6 4 1 1",
                "time,status,x/1,1,2,/2,1,0,/3,0,1,/4,1,1,"
            })
    void readsWhatRWrites(String rows) throws IOException {
        assertCox(cox(rows, "x"), 0.4812118);
    }

    @ParameterizedTest
    @ValueSource(strings = {WRITE_CSV, WRITE_TSV})
    void namesAMistypedColumnAtTheHeader(String rows) throws IOException {
        Run.of("cox", file(rows), "--time", "time", "--event", "staus", "--covariates", "x")
                .wasRefusedWith("line 1:", "no column \"staus\"");
    }

    @Test
    void anyValueCanBeTheEvent() throws IOException {
        cox(ONE_TWO, "x").wasRefusedWith("--event-value");
        assertCox(cox(ONE_TWO, "x --event-value 2"), 0.4812118);
        assertCox(cox(ONE_TWO.replace("4,2", "4,2.0"), "x --event-value 2"), 0.4812118);
        assertCox(cox("time,status,x/1,Dead,2/2,dead.,0/3,alive,1/4,dead,1", "x --event-value dead"), 0.4812118);
        cox(ONE_TWO, "x --event-value 3").wasRefusedWith("never occurs", "\"1\", \"2\"");
        assertThat(cox(ONE_TWO + "/5,lost,1", "x --event-value 2").err()).contains("censored: \"1\", \"lost\"");
        cox(ONE_TWO + "/5,NA,1", "x --event-value 2").wasRefusedWith("line 6", "missing");
    }

    @Test
    void dropsIncompleteRowsOnlyIfAsked() throws IOException {
        cox(NA_ROW, "x").wasRefusedWith("line 6", "--drop-missing");
        Run run = cox(NA_ROW, "x --drop-missing");
        assertCox(run, 0.4812118);
        assertThat(run.err()).contains("1 row of 5", "\"x\"");
        cox("time,status,x/1,1,NA", "x --drop-missing").wasRefusedWith("every row");
        cox(NA_ROW.replace("NA", "Inf"), "x --drop-missing").wasRefusedWith("line 6", "infinite");
    }

    @Test
    void naIsNoLevelAmongNumbers() throws IOException {
        cox(NA_LEVEL, "g --categorical g").wasRefusedWith("line 4", "missing");
        assertCox(cox(NA_LEVEL, "g --categorical g --drop-missing"), -0.1008468);
    }

    @Test
    void takesOffsetsAndSeveralStrata() throws IOException {
        assertCox(cox(OFFSETS, "x --offset offset"), 0.4469412);
        String rows = "time,status,x,a,b/1,1,2,p,u/2,1,0,p,u/3,0,1,p,u/4,1,1,p,u/1,1,7,p,v/2,1,-7,q,u";
        assertCox(cox(rows, "x --strata a,b"), 0.4812118);
        assertCox(cox("time,status,x,\"a, b\"/1,1,2,p/2,1,0,p/3,0,1,p/4,1,1,p/1,1,7,q", "x --strata a,b"), 0.4812118);
    }

    @Test
    void predictsAtAnOffset() throws IOException {
        SurvivalReader reader =
                SurvivalReader.of("time", "status").withCovariates(List.of("x")).withOffset("offset");
        CoxFit fit = CoxRegression.fitter().fit(reader.read(file(OFFSETS)));
        assertThat(fit.curve(Covariates.of("x", 0), 2).cumulativeHazard(2)).isCloseTo(0.2111999, within(1e-6));
    }

    @Test
    void anOutlierIsNotSeparation() throws IOException {
        String rows = "time,status,x/1,1,3/2,1,2/3,1,3/4,1,1/5,1,2/6,1,0/7,1,1/8,1,0/9,1,1";
        assertCox(cox(rows + "/0.5,1,9999", "x"), 1.0544718);
        Path model = folder.resolve("model.json");
        survival(rows + "/10,0,-9999", "--covariates", "x", "--save-model", model)
                .succeeded();
        assertThat(Models.loadSurvival(model).survival(3, Covariates.of("x", 2)))
                .isCloseTo(0.6268798, within(1e-6));
    }

    /** The figure is survreg's without weights, by the delta method: equal weights cancel in a sandwich. */
    @Test
    void clustersGiveRobustErrors() throws IOException {
        survival(CLUSTERED, "--covariates", "x", "--model", "weibull", "--weights", "w", "--cluster", "c")
                .succeeded();
        assertThat(cell(1, 2)).isCloseTo(0.4946082, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"lognormal, -0.0430366, 2.0537516, -0.2670962", "loglogistic, -0.0536948, 2.1084142, -0.7979638"})
    void logTimeModelsAreAsInSurvreg(String model, double effect, double intercept, double logScale)
            throws IOException {
        survival(CLUSTERED, "--covariates", "x", "--model", model).succeeded();
        assertThat(lines("coefficients.csv"))
                .map(line -> line.substring(0, line.indexOf(',')))
                .containsExactly("term", "x", "(Intercept)", "Log(scale)");
        assertThat(new double[] {cell(1, 1), cell(2, 1), cell(3, 1)})
                .containsExactly(new double[] {effect, intercept, logScale}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cox", "grouped", "weibull", "lognormal", "loglogistic"})
    void needsNoCovariatesOrGroup(String model) throws IOException {
        survival(CLUSTERED, "--model", model, "--save-model", folder.resolve("model.json"))
                .succeeded();
        Manual.assertListsColumnsOf(folder.resolve("out"), "coefficients.csv", "curves.csv");
    }

    @Test
    void curvesCountThoseAtRiskAfterLateEntry() throws IOException {
        survival("entry,time,status/0,1,1/0,8,0/3,7,1/4,9,1", "--entry", "entry")
                .succeeded();
        assertThat(lines("curves.csv").stream().skip(1))
                .map(line -> (int) Double.parseDouble(line.split(",", -1)[2]))
                .containsExactly(2, 2, 3, 1);
    }

    @Test
    void aCheckThatCannotBeMadeIsANote() throws IOException {
        Run run = survival(CLUSTERED.replace(",5/", ",0.5/"), "--group", "c", "--weights", "w");
        assertThat(run.succeeded().err()).contains("no log-rank test");
    }

    @Test
    void refusesOptionsThatClash() throws IOException {
        survival(CLUSTERED, "--whole-years").wasRefusedWith("--model grouped");
        survival(CLUSTERED, "--save-model", folder.resolve("out/curves.csv")).wasRefusedWith("--save-model");
    }

    private static void assertCox(Run run, double coefficient) {
        assertThat(Double.parseDouble(run.succeeded().out().split("[,\n]", -1)[4]))
                .isCloseTo(coefficient, within(1e-6));
    }

    private double cell(int row, int column) throws IOException {
        return Double.parseDouble(lines("coefficients.csv").get(row).split(",", -1)[column]);
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(name));
    }

    private Run cox(String rows, String options) throws IOException {
        return run("cox", rows, Stream.of(("--covariates " + options).split(" ", -1)));
    }

    private Run survival(String rows, Object... options) throws IOException {
        return run("survival", rows, Stream.concat(Stream.of("--out", folder.resolve("out")), Stream.of(options)));
    }

    private Run run(String command, String rows, Stream<?> options) throws IOException {
        return Run.of(Stream.concat(Stream.of(command, file(rows), "--time", "time", "--event", "status"), options)
                .toArray());
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("spells.csv"), rows.replace('/', '\n') + "\n");
    }
}
