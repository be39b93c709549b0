package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.borerfield.io.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
    @TempDir
    Path folder;

    private Cli fit(Path cohorts, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "fit",
                                cohorts,
                                "examples/risk-map/eggs.csv",
                                "--bootstrap",
                                "39",
                                "--no-charts",
                                "--out",
                                folder.resolve("moth")),
                        Arrays.stream(more))
                .toArray());
    }

    @Test
    void aDurationFarFromItsMedianIsNamedAndTheFileRunsOnACrop() throws IOException {
        // These pupae take twice as long as the others would suggest.
        Path cohorts = Files.writeString(
                folder.resolve("cohorts.csv"),
                Files.readString(Path.of("examples/risk-map/cohorts.csv")) + "24.5,pupa,19,100,80\n");
        Cli cli = fit(cohorts, "--name", "moth", "--host", "maize");
        assertThat(cli.status()).as(cli.err()).isZero();
        assertThat(cli.out()).containsPattern("They do not for .*pupa at 24.5 °C \\(-4\\d%\\)");
        Path farm = Files.writeString(
                folder.resolve("farm.yaml"),
                "{model: life-cycle, start: 2001-04-20, duration: 120, landscape: {hosts: [maize]},"
                        + " field: {width: 5, height: 5}, initial: {moth: 0.5}, extends: [moth/species.yaml, '"
                        + Path.of("configs/hosts/coast.yaml").toAbsolutePath()
                        + "', '" + Path.of("configs/sites/mombasa.yaml").toAbsolutePath() + "']}");
        Cli run = Cli.run("solve", farm, "--no-charts", "--out", folder.resolve("solved"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Arrays.stream(Table.read(folder.resolve("solved/densities.csv"))
                                .column("time")
                                .numbers())
                        .max())
                .hasValue(120);
    }

    @Test
    void aNameThatWouldBreakTheFileIsRefusedBeforeAnythingIsWritten() {
        Cli cli = fit(Path.of("examples/risk-map/cohorts.csv"), "--name", "a: {b}");
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("--name", "one word");
        assertThat(folder.resolve("moth")).doesNotExist();
    }
}
