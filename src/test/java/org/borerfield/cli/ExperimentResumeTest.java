package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.borerfield.cli.Lab.done;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.borerfield.experiment.runs.Cluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ExperimentResumeTest {
    /** A quarter of these runs pass the limit of individuals, and fail. */
    private static final String SWEEP = """
            design: factorial
            replicates: 3
            factors:
              capacity: {key: parameters.capacity, levels: [5, 30]}
              "limit, é": {key: agents.limit, levels: [100000, 1000]}
            """;

    @TempDir
    Path folder;

    private Lab sweep() throws IOException {
        return new Lab(folder).with(Lab.LOGISTIC, SWEEP);
    }

    private static void assertSame(Lab lab, String one, String other) throws IOException {
        for (String file : List.of("/runs.csv", "/failures.csv", "/summary.json")) {
            assertThat(lab.read(other + file)).as(other + file).isEqualTo(lab.read(one + file));
        }
    }

    @Test
    void aFailedRunIsRecordedAndThreadsChangeNothing() throws IOException {
        Lab lab = sweep();
        Cli cli = lab.run("one", "--threads", 1);
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("3 of 12 runs failed", "raise agents.limit");
        assertThat(lab.read("one/runs.csv").lines().filter(line -> line.endsWith(",failed,,")))
                .hasSize(3);
        assertThat(lab.column("one/failures.csv", "run")).containsExactly(4, 8, 12);
        for (int threads : new int[] {2, 7}) {
            lab.run("on" + threads, "--threads", threads);
            assertSame(lab, "one", "on" + threads);
        }
    }

    @Test
    void aFileCutAtAnyByteResumesToTheSameBytes() throws IOException {
        Lab lab = sweep();
        lab.run("whole");
        lab.run("cut");
        byte[] runs = Files.readAllBytes(folder.resolve("whole/runs.csv"));
        for (int kept = 0; kept < runs.length; kept += 83) {
            Files.write(folder.resolve("cut/runs.csv"), Arrays.copyOf(runs, kept));
            assertThat(lab.run("cut").status()).isEqualTo(1);
            assertSame(lab, "whole", "cut");
        }
        assertThat(lab.run("cut").err()).contains("Resumed: 12 of the runs");
    }

    @Test
    @Timeout(120)
    void aKilledProgramResumesToTheSameBytes() throws IOException, InterruptedException {
        Lab lab = new Lab(folder)
                .with(
                        Lab.EXPONENTIAL,
                        "simulate: equations\ndesign: latin-hypercube\nsamples: 3000\nfactors: {rate: parameters.rate}\n");
        Path runs = folder.resolve("killed/runs.csv");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xint",
                        "-Duser.language=de",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "experiment",
                        folder.resolve("experiment.yaml").toString(),
                        "--out",
                        folder.resolve("killed").toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (process.isAlive() && (!Files.exists(runs) || Files.size(runs) < 1000)) {
                Thread.sleep(10);
            }
            assertThat(lab.run("killed").err()).contains("another run is writing here");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(lab.read("killed/runs.csv").lines().count()).isBetween(2L, 2999L);
        assertThat(done(lab.run("killed", "--so-far")).out()).contains("This is a partial result");
        assertThat(done(lab.run("killed")).err()).contains("Resumed");
        done(lab.run("whole"));
        assertThat(runs).hasSameBinaryContentAs(folder.resolve("whole/runs.csv"));
    }

    @Test
    void shardsMergeToTheSameBytes() throws IOException {
        Lab lab = sweep();
        lab.run("whole");
        for (int shard = 1; shard <= 4; shard++) {
            lab.run("parts", "--shard", shard + "/5");
        }
        assertThat(lab.run("parts", "--merge").err()).contains("missing or unfinished: 5/5");
        done(lab.run("elsewhere", "--shard", "5/5"));
        assertThat(lab.run("parts", "--merge", folder.resolve("parts"), folder.resolve("elsewhere"))
                        .status())
                .isEqualTo(1);
        assertSame(lab, "whole", "parts");
        assertThat(lab.run("other", "--seed", 5, "--merge", folder.resolve("parts"), folder.resolve("elsewhere"))
                        .err())
                .contains("has changed since this shard ran");
        assertThat(lab.run("parts", "--shard", "0/5").err()).contains("I from 1 to N");
    }

    @Test
    void changedInputIsRefusedAndNothingIsLost() throws IOException {
        Lab lab = new Lab(folder);
        String weather = "date,tmin,tmax,rain\n"
                + LocalDate.of(2001, 1, 1)
                        .datesUntil(LocalDate.of(2001, 3, 1))
                        .map(day -> day + ",22,30,4\n")
                        .collect(Collectors.joining());
        lab.write("weather.csv", weather);
        lab.with(
                "extends: " + Path.of("configs/more-borers.yaml").toAbsolutePath() + "\nduration: 20\n",
                "simulate: equations\ndesign: treatments\ntreatments: {other: {weather: weather.csv}}\nresponses: {n: fusca}\n");
        done(lab.run("out"));
        String runs = lab.read("out/runs.csv");
        assertThat(lab.run("out", "--replicates", 2).err()).contains("before the experiment changed");
        assertThat(lab.run("out", "--set", "duration=21").err()).contains("before the scenario changed");
        lab.write("weather.csv", weather.replace(",22,", ",23.5,"));
        Cli refused = lab.run("out");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("before the file weather.csv changed");
        assertThat(lab.read("out/runs.csv")).isEqualTo(runs);
        done(lab.run("out", "--force"));
        assertThat(lab.read("out/runs.csv")).isNotEqualTo(runs);
    }

    @Test
    void aRunsFileThatWasEditedIsNeitherTrustedNorOverwritten() throws IOException {
        Lab lab = sweep();
        lab.run("out");
        String edited = lab.read("out/runs.csv").replaceFirst("\n3,.*", "");
        lab.write("out/runs.csv", edited);
        assertThat(lab.run("out").err()).contains("runs.csv, line 4: is not what this experiment wrote");
        assertThat(lab.read("out/runs.csv")).isEqualTo(edited);
        lab.write("mine/runs.csv", "my own\n");
        assertThat(lab.run("mine").err()).contains("unknown origin");
        assertThat(lab.read("mine/runs.csv")).isEqualTo("my own\n");
    }

    @Test
    void anOrdinaryBuildSaysHowToGetSpark() throws IOException {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                ServiceLoader.load(Cluster.class).findFirst().isEmpty());
        assertThat(sweep().run("out", "--spark", "local[1]").err()).contains("built without Spark");
    }
}
