package org.surgecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorridorImportCommandTest {
    private static final List<String> CODES = List.of("BRA", "CAN", "DEU", "FRA", "GHA", "IND", "MCO", "TWN");

    @TempDir
    Path folder;

    @Test
    void downloadsThatDisagreeOnCountriesCanBeProjected() throws IOException {
        StringBuilder flows = new StringBuilder("year0,orig,dest,da_pb_closed\n");
        StringBuilder bank = new StringBuilder("Country Name,Country Code,Indicator Code,2000,2005,2010,2015\n");
        StringBuilder ssp = new StringBuilder("Model,Scenario,Region,Variable,Unit,2020,2025,2030\n");
        for (int from = 0; from < CODES.size(); from++) {
            String code = CODES.get(from);
            for (int cell = 0; cell < 4 * CODES.size(); cell++) {
                flows.append("%d,%s,%s,%d\n"
                        .formatted(2000 + 5 * (cell % 4), code, CODES.get(cell / 4), (from + 1) * (cell + 9)));
            }
            bank.append(from < 7 ? "," + code + ",SP.POP.TOTL,1000000,1100000,1200000,1300000\n" : "");
            ssp.append(from < 6 ? "A,SSP2," + code + ",Population,million,1.4,1.5,1.6\n" : "");
        }
        Path world = folder.resolve("world");
        Object[] command = {
            "corridors",
            "import",
            "--flows=" + Files.writeString(folder.resolve("bilat_mig.csv"), flows),
            "--countries=" + Files.writeString(folder.resolve("wdi.csv"), bank),
            "--pathways=" + Files.writeString(folder.resolve("ssp.csv"), ssp),
            "--out=" + world
        };

        assertThat(Run.of(command).succeeded().err()).contains("TWN Taiwan", "MCO Monaco");
        Run.of(command).wasRefusedWith("never written over");
        Run.of("corridors", "project", world, "--out", folder.resolve("result")).succeeded();
        assertThat(folder.resolve("result/country_totals.csv")).content().contains(",MCO,Monaco,2025,1300000,");
    }
}
