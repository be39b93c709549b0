package org.borerfield.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path folder;

    private void fill(ResultFolder results, String text, String... names) {
        Arrays.stream(names).forEach(name -> results.write(name, text));
    }

    @org.junit.jupiter.api.BeforeEach
    void earlierResults() {
        try (ResultFolder results = ResultFolder.open(folder, false)) {
            fill(results, "old", "a.csv", "b.csv", "c.csv");
            results.commit();
        }
    }

    private void assertAllOld() {
        Stream.of("a.csv", "b.csv", "c.csv")
                .forEach(name -> assertThat(folder.resolve(name)).hasContent("old"));
        assertThat(folder.resolve("new.csv")).doesNotExist();
        assertThat(folder.resolve(".replaced")).doesNotExist();
    }

    @Test
    void aFileThatCannotBeMovedAsideLeavesTheOldResultsWhole() throws IOException {
        Files.createDirectories(folder.resolve("d.csv/mine"));
        try (ResultFolder results = ResultFolder.open(folder, true)) {
            fill(results, "new", "a.csv", "new.csv", "d.csv");
            assertThatThrownBy(results::commit).hasMessageContainingAll("d.csv: cannot be replaced", "as they were");
        }
        assertAllOld();
        assertThat(folder.resolve("d.csv/mine")).exists();
    }

    @Test
    void soDoesOneThatCannotBeMovedIn() throws IOException {
        try (ResultFolder results = ResultFolder.open(folder, true)) {
            fill(results, "new", "a.csv", "new.csv", "b.csv");
            Files.delete(results.stage("b.csv"));
            assertThatThrownBy(results::commit).hasMessageContaining("b.csv: cannot be replaced");
        }
        assertAllOld();
    }

    @Test
    void aReplacementCutShortByACrashIsUndone() throws IOException {
        Path aside = Files.createDirectory(folder.resolve(".replaced"));
        for (String name : List.of("a.csv", "b.csv", "c.csv")) {
            Files.move(folder.resolve(name), aside.resolve(name));
        }
        Files.writeString(aside.resolve(".incoming"), "new.csv\na.csv\nb.csv\n");
        Files.writeString(folder.resolve("new.csv"), "new");
        Files.writeString(folder.resolve("a.csv"), "new");
        assertThatThrownBy(() -> ResultFolder.open(folder, false)).hasMessageContaining("holds earlier results");
        assertAllOld();
    }

    @Test
    void aDiskWithoutLocksIsNoRival() {
        assertThat(ResultFolder.isTaken(() -> {
                    throw new IOException("Function not implemented");
                }))
                .isFalse();
        assertThat(ResultFolder.isTaken(() -> null)).isTrue();
    }
}
