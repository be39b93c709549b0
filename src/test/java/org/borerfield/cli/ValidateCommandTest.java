package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
    @TempDir
    Path out;

    @Test
    void passesAndRedrawsTheFigures() {
        Cli cli = Cli.run("validate", "--only", "karuku", "--out", out);
        assertThat(cli.status()).as(cli.out() + cli.err()).isZero();
        for (int figure = 1; figure <= 10; figure++) {
            assertThat(out.resolve("karuku-4-" + figure + ".png")).isNotEmptyFile();
        }
        assertThat(out.resolve("claims.csv")).content().contains("karuku,field-data", "not reproduced");
        assertThat(out.resolve("report.html")).content().contains("misprint for 0.7383");
    }

    @Test
    void failsWhenAParameterIsChangedByFivePercent() {
        Cli cli =
                Cli.run("validate", "--only", "felix", "--set", "parameters.species.first.growth=0.1764", "--out", out);
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).contains("FAILED");
        assertThat(out.resolve("summary.json")).content().contains("\"passed\" : false");
    }

    @ParameterizedTest
    @CsvSource({"--only, karuk, karuku", "--set, parameters.rat=1, parameters.rate", "--set, duration=5, only a number"
    })
    void refusesWhatItCannotUse(String option, String value, String advice) {
        Cli cli = Cli.run("validate", "--only", "textbook", option, value, "--out", out);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains(advice);
    }
}
