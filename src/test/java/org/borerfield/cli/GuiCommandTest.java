package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GuiCommandTest {
    @Test
    void withNoDisplayOneLinePointsToRun() throws IOException, InterruptedException {
        // In a program of its own, since this one may have a display.
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "gui",
                        "configs/logistic.yaml",
                        "--set",
                        "seed=2",
                        "--set",
                        "duration=9")
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(said.lines().filter(line -> !line.startsWith("Picked up")))
                .singleElement()
                .asString()
                .contains("no display", "borerfield run");
    }

    @Test
    void aChangeNeedsAScenario() {
        Cli result = Cli.run("gui", "--seed", "3");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("SCENARIO");
    }
}
