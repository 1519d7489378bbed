package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupTablesTest {
    @Test
    void groupsMayOverlapButNotBeSpeltInTwoWays(@TempDir Path folder) throws IOException {
        String rows = "destination,group\nOhio,Midwest\nIowa,Midwest\nOhio,Lakes\n";
        Path slip = Files.writeString(folder.resolve("slip.csv"), rows + "Kansas,MIDWEST\n");

        assertThat(GroupTables.read(Files.writeString(folder.resolve("groups.csv"), rows)))
                .isEqualTo(Map.of("Midwest", Set.of("Ohio", "Iowa"), "Lakes", Set.of("Ohio")));
        assertThatThrownBy(() -> GroupTables.read(slip)).hasMessageContainingAll("line 5", "also spelt 'Midwest'");
    }
}
