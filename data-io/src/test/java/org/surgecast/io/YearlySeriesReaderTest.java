package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.surgecast.panel.YearBasis;
import org.surgecast.scenario.YearlySeries;

class YearlySeriesReaderTest {
    private static final YearlySeriesReader READER =
            YearlySeriesReader.of("net", YearBasis.FISCAL).withYearColumn("fy");

    @TempDir
    Path folder;

    @Test
    void absentAndEmptyYearsAreUnknown() throws IOException {
        assertThat(READER.where("state", "A").read(table()))
                .isEqualTo(YearlySeries.of(YearBasis.FISCAL, 2001, -5, Double.NaN, Double.NaN, 7.5));
    }

    @Test
    void slipsAreRefusedWithTheirPlace() throws IOException {
        Path file = table();

        assertThatThrownBy(() -> READER.where("state", "A").where("state", "B").read(file))
                .hasMessageContaining("line 5: the year 2001 comes twice");
        assertThatThrownBy(() -> READER.where("state", "Z").read(file)).hasMessageContaining("no rows with state 'Z'");
        assertThatThrownBy(() -> READER.where("state", "C").read(file)).hasMessageContainingAll("line 6", "many");
    }

    @Test
    void readsYearsAcrossByPrefixAndLeavesThePartYearUnknown() throws IOException {
        Path file = Files.writeString(folder.resolve("census.csv"), """
                STATE,NAME,ESTIMATESBASE2010,BIRTHS2010,BIRTHS2011,NETMIG2010,NETMIG2011,NETMIG2012
                00,United States,900,1,2,3,4,5
                38,North Dakota,70,6,7,8,-9,10
                """);

        assertThat(YearlySeriesReader.of("NETMIG", YearBasis.JULY_TO_JUNE)
                        .where("name", "north dakota")
                        .read(file))
                .isEqualTo(YearlySeries.of(YearBasis.JULY_TO_JUNE, 2010, Double.NaN, -9, 10));
    }

    private Path table() throws IOException {
        return Files.writeString(
                folder.resolve("net.csv"), "State,FY,Net\nA,2004,7.5\nA,2001,-5\nA,2002,\nB,2001,3\nC,2001,many\n");
    }
}
