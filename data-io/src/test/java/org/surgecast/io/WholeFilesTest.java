package org.surgecast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
    @TempDir
    Path folder;

    @Test
    void failureInOneFileLeavesAllAsTheyWere() throws IOException {
        Path first = Files.writeString(folder.resolve("first.csv"), "old");
        WholeFiles files = new WholeFiles()
                .text(first, out -> out.write("new"))
                .text(folder.resolve("second.csv"), out -> {
                    out.write("half");
                    throw new IOException("the disk is full");
                });

        assertThatThrownBy(files::write).hasMessageContainingAll("second.csv", "the disk is full");
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("first.csv");
    }

    @Test
    void folderInAFilesPlaceIsRefusedBeforeAnythingMoves() throws IOException {
        Path taken = Files.createDirectory(folder.resolve("taken"));
        WholeFiles files = new WholeFiles()
                .text(folder.resolve("a"), out -> out.write("a"))
                .text(taken, out -> out.write("b"));

        assertThatThrownBy(files::write).hasMessageContaining("not a plain file");
        assertThat(folder.toFile().list()).containsExactly("taken");
    }
}
