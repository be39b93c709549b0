package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.borerfield.io.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
    @TempDir
    Path folder;

    private String refusal(String scenario) throws IOException {
        Cli cli = Cli.run(
                "solve", new Lab(folder).write("s.yaml", scenario), "--no-charts", "--out", folder.resolve("out"));
        assertThat(cli.status()).isEqualTo(2);
        return cli.err();
    }

    @Test
    void allErrorsComeAtOnceAndEachOnlyOnce() throws IOException {
        assertThat(refusal(
                                "model: logistic\nduraton: 10\nseed: x\nfield: {width: -1, edges: round}\nparameters: {rate: 0.1}\ninitial: {population: 1}\n")
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("line 2: duraton", "Did you mean 'duration'?"),
                        line -> assertThat(line).contains("line 3: seed"),
                        line -> assertThat(line).contains("field.width"),
                        line -> assertThat(line).contains("field.edges").doesNotContain("Did you mean"),
                        line -> assertThat(line).contains("parameters.capacity"));
    }

    @Test
    void aNameIsSuggestedOnlyWhenItIsClose() {
        List<String> keys = List.of("file", "warming", "date_order", "max_gap", "fill");
        assertThat(Spelling.close("temperature", keys)).isEmpty();
        assertThat(Stream.of("flie", "warm", "dateOrder", "gap").flatMap(word -> Spelling.close(word, keys).stream()))
                .containsExactly("file", "warming", "date_order", "max_gap");
    }

    @Test
    void anExperimentAndABundledNameAreRecognised() throws IOException {
        assertThat(Cli.run("run", "configs/experiments/push-pull.yaml").err()).contains("'borerfield experiment'");
        assertThat(Cli.run("run", "kenya-coast").err()).contains("borerfield init kenya-coast");
        assertThat(Cli.run("inspect", "logistic.yaml").err()).contains("borerfield init logistic");
        assertThat(Cli.run("experiment", "push-pull").err()).contains("borerfield init experiments/push-pull");
        assertThat(refusal("extends: kenya-coast\n")).contains("borerfield init kenya-coast");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "seed:~3",
                "seed: ~3",
                "seed: 3~",
                "output:\n~~every: 2",
                "output:\n  every:~2",
                "output: {every:~2}",
                "output: {every: 2,~grids: true}"
            })
    void aNoBreakSpaceIsNamed(String line) throws IOException {
        assertThat(refusal(Lab.EXPONENTIAL + line.replace('~', '\u00A0') + "\n"))
                .contains("no-break space")
                .containsPattern("line [56]");
    }

    @Test
    void aTitleMayHoldOne() throws IOException {
        Lab.done(Cli.run("inspect", new Lab(folder).write("s.yaml", Lab.EXPONENTIAL + "title: essai:\u00A0maïs\n")));
    }
}
