package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.borerfield.Studies;
import org.borerfield.models.Twins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotesTest {
    private static final String KILLS = ", kills_small: 1, kills_large: 1, kills_wasps: 1}]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "management.sprays=[{dates: [2020-05-01]" + KILLS + " | The spray on 2020-05-01 does not happen",
                "management.sprays=[{dates: [1992-03-01]" + KILLS + " | no crop stands on that day",
                "management.sprays=[{crop_ages: [300]" + KILLS + " | no crop reaches that age",
                "management.stubble_removal={share: 1, after_harvest: 100} | Stubble removal does not happen",
                "management.releases.0.date=1980-01-01 | lies outside the run",
                "weather.units=imperial | there is no weather.file",
                "evidence.counts.1992long={partellus: 5} | is not a season"
            })
    void whatCannotHappenIsSaid(String change, String note) {
        assertThat(Studies.coast(change).twins().notes())
                .singleElement()
                .asString()
                .contains(note);
    }

    @Test
    void whatHappensNeedsNoNote() {
        assertThat(Studies.coast(
                                "management.sprays=[{dates: [1992-05-01], crop_ages: [30]" + KILLS,
                                "management.stubble_removal.share=1")
                        .twins()
                        .notes())
                .isEmpty();
    }

    private Twins counted(String table) throws IOException {
        return Studies.coast("evidence.file=" + Files.writeString(folder.resolve("counts.csv"), table))
                .twins();
    }

    @Test
    void aTableOfCountsLosesNothingSilently() throws IOException {
        Twins twins = counted("Season;Partellus;sesamie\n1992 LR;83,5;7\n1992sr;NA;1\n");
        assertThat(twins.evidence().observed()).isEqualTo(Map.of("1992lr", Map.of("partellus", 83.5)));
        assertThat(twins.notes()).singleElement().asString().contains("'sesamie'", "Did you mean 'sesamiae'");
        assertThatThrownBy(() -> counted("season,partellus\n1992 dry season,5\n"))
                .hasMessageContainingAll("counts.csv, line 2", "lr, sr");
    }
}
