package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures are from coxph of R's survival 3.5-3 on the rows shown. */
class CoxCommandTest {
    private static final String ROWS = """
            time,event,x,entry,w,id,site,arm
            1,1,2,0,2,a,A,new
            1,1,0,0,2,b,A,new
            2,1,1,0,2,c,A,old
            2,0,1,0,2,d,A,old
            3,1,3,0,2,e,A,new
            3,1,0,2,2,f,A,old
            4,1,1,2,2,g,A,old
            5,0,0,2,2,h,A,old
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "x, 0.2551576, 0.3756264",
        "x --ties breslow, 0.2208378, 0.3713723",
        "x --cluster id, 0.2551576, 0.2773208",
        "x --robust, 0.2551576, 0.2773208",
        "x --ties breslow --weights w, 0.2208378, 0.2625999",
        "x --ties breslow --entry entry, 0.0053505, 0.4002859",
        "x --ridge 2, 0.1921479, 0.3309321"
    })
    void agreesWithR(String options, double coefficient, double error) throws IOException {
        assertEstimate(cox(ROWS, options), coefficient, error);
    }

    @Test
    void agreesWithROnEveryRoleAtOnce() throws IOException {
        String rows = ROWS + "2,1,1,0,0.5,a,B,new\n2,1,3,1,3,b,B,new\n3,0,2,0,1,c,B,new\n4,1,0,1,1.5,c,B,new\n";
        assertEstimate(cox(rows, "x --entry entry --strata site --weights w --cluster id"), 0.2018986, 0.1828063);
    }

    @Test
    void readsATableAsASpreadsheetSavesIt() throws IOException {
        String rows =
                "Spells\n" + ROWS.replace(',', ';').replace(";3;", ";3,0;").replace(";2;0;2;a", ";2,000;0;2;a");
        Run run = cox(rows + "Source: made up\n", "x");
        assertEstimate(run, 0.2551576, 0.3756264);
        assertThat(run.err()).contains("decimal comma", "Source: made up");
    }

    @Test
    void textIsCategorical() throws IOException {
        assertThat(cox(ROWS, "arm").out()).contains("arm=old,-1.57314");
        assertThat(cox(ROWS, "arm --categorical arm=old").out()).contains("arm=new,1.57314");
        assertThat(cox(ROWS, "entry --categorical entry --ridge 1").out()).contains("entry=2,");
        assertThat(cox(ROWS.replace("old", "NA"), "arm --categorical arm=new").out())
                .contains("arm=NA,-1.57314");
    }

    @Test
    void aStratumWithoutEventsIsNoted() throws IOException {
        Run run = cox(ROWS + "2,no,1,0,1,i,B,new\n3,FALSE,2,0,1,j,B,old\n", "x --strata site");
        assertThat(run.out()).contains("x,0.255157");
        assertThat(run.err()).contains("8 of 10 rows", "[B]");
    }

    @Test
    void summarisesForReading() throws IOException {
        assertThat(cox(ROWS, "x --summary").out()).contains("hazard ratio", "1.291", "proportional hazards", "(all)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6,1,NaN,0,1,i,A,new | \"x\" has a missing value",
                "6,1,,0,1,i,A,new | \"x\" has a missing value",
                "6,1,1o,0,1,i,A,new | \"x\" mixes numbers and text",
                "6,1,1,0,1,i,A,7 | \"arm\" mixes numbers and text",
                "6,1,15%,0,1,i,A,new | write numbers plainly",
                "6,1,\"1,500\",0,1,i,A,new | --decimal-mark",
                "6,1,1e999,0,1,i,A,new | too large",
                "6,2,1,0,1,i,A,new | \"event\" must be 1",
                "-6,1,1,0,1,i,A,new | \"time\" must be a number of 0 or more",
                "6,1,1,6,1,i,A,new | must be before the time",
                "6,1,1,0,0,i,A,new | \"w\" must be a number above 0",
                "6,1,1,0,1,i,NA,new | \"site\" has a missing value",
                "6,1,1,0,1,i,A,New | \"arm\" has both \"new\" and \"New\"",
                "6,1,1,0,1,i,A.,new | \"site\" has both",
                "6,1,1 | 3 cells"
            })
    void namesTheLineAndColumnOfABadCell(String row, String message) throws IOException {
        cox(ROWS + row, "x,arm --entry entry --weights w --strata site").wasRefusedWith("line 10", message);
    }

    @Test
    void refusesWhatCannotBeFitted() throws IOException {
        cox(ROWS, "y").wasRefusedWith("no column \"y\"");
        cox(ROWS, "x,X").wasRefusedWith("twice");
        cox(ROWS, "x,w").wasRefusedWith("'w' is constant");
        cox(ROWS, "x,site").wasRefusedWith("'site' is constant");
        cox(ROWS, "time").wasRefusedWith("'time' has no finite estimate");
        cox(ROWS, "x --categorical arm").wasRefusedWith("'arm'", "not a covariate");
        cox(ROWS, "arm --categorical arm=none").wasRefusedWith("[new, old]");
        cox("time,event,x\n", "x").wasRefusedWith("no rows");
    }

    private static void assertEstimate(Run run, double coefficient, double error) {
        String[] lines = run.succeeded().out().split("\n", -1);
        assertThat(lines).hasSize(3).startsWith("term,coefficient,standard_error");
        String[] cells = lines[1].split(",", -1);
        assertThat(Double.parseDouble(cells[1])).isCloseTo(coefficient, within(1e-7));
        assertThat(Double.parseDouble(cells[2])).isCloseTo(error, within(1e-7));
    }

    private Run cox(String table, String covariatesAndOptions) throws IOException {
        Path file = Files.writeString(folder.resolve("spells.csv"), table);
        return Run.of(Stream.concat(
                        Stream.of("cox", file, "--time", "time", "--event", "event", "--covariates"),
                        Stream.of(covariatesAndOptions.split(" ")))
                .toArray());
    }
}
