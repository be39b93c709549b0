package org.borerfield.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeasonCountsTest {
    @TempDir
    Path folder;

    private static Map<String, Map<String, Double>> read(Path file) {
        return new SeasonCounts(List.of("lr", "sr")).read(Table.read(file), List.of("partellus"), new ArrayList<>());
    }

    @Test
    void countsComeAsMeansPer100Plants() {
        assertThat(read(SampleFiles.stored("tables/seen.csv")))
                .isEqualTo(Map.of("1992lr", Map.of("partellus", 150.0), "1992sr", Map.of("partellus", 160.0)));
        assertThat(read(SampleFiles.stored("tables/farms.csv")))
                .isEqualTo(Map.of("1992lr", Map.of("partellus", 100.0)));
        assertThat(read(SampleFiles.stored("tables/year-season.csv")))
                .isEqualTo(Map.of("1992lr", Map.of("partellus", 50.0), "1992sr", Map.of("partellus", 150.0)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "season,partellus per plant|LR 1992,0.5",
                "season,partellus_per_10_plants|1992 long rains,5",
                "season,partellus (larvae/20 plants)|1992lr,10|Mean,10",
                "season,partellus (larvae)|1992-LR,50"
            })
    void otherSpellingsGiveTheSameCount(String text) {
        assertThat(read(SampleFiles.write(folder, "t.csv", text.replace('|', '\n'))))
                .isEqualTo(Map.of("1992lr", Map.of("partellus", 50.0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "season,partellus (per ha)/1992lr,5|is in 'per ha'",
                "season,partellus per stem/1992lr,5|is in 'per stem'",
                "season,partellus (%)/1992lr,5|is in '%'",
                "season,partellus/1992lr,5/1992lr,6|comes twice"
            })
    void whatCannotBeComparedIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(SampleFiles.write(folder, "t.csv", text.replace('/', '\n'))))
                .hasMessageContaining(message);
    }
}
