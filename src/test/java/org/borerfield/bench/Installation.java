package org.borerfield.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A checkout of Borerfield, whose programs the benchmarks start as a user would. */
record Installation(Path home) {
    static final Path WORK = Path.of("target/bench");
    private static final String OUT = WORK.resolve("out").toString();

    /** Assignments are separated by spaces, so a tab stands for a space within one. */
    static Stream<String> assignments(String text) {
        return Stream.of(text.split(" ", -1)).filter(one -> !one.isEmpty()).map(one -> one.replace('\t', ' '));
    }

    /** The summary of a run without charts. */
    JsonNode run(String scenario, int threads, String sets, String javaOptions) {
        Stream<String> command =
                Stream.of("run", scenario, "--threads", "" + threads, "--json", "--no-charts", "--force", "--out", OUT);
        return json(launcher(
                javaOptions, Stream.concat(command, assignments(sets).flatMap(one -> Stream.of("--set", one)))));
    }

    /** The time of a whole process that writes results. */
    double secondsToWrite(String javaOptions, String... args) {
        return seconds(
                javaOptions,
                Stream.concat(Stream.of(args), Stream.of("--force", "--out", OUT))
                        .toArray(String[]::new));
    }

    double seconds(String javaOptions, String... args) {
        long began = System.nanoTime();
        output(launcher(javaOptions, Stream.of(args)));
        return (System.nanoTime() - began) / 1e9;
    }

    /** What one of the benchmarks' own programs prints, with this checkout as its library. */
    JsonNode java(Class<?> main, Stream<String> args) {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-XX:MaxRAMPercentage=60",
                "-cp",
                home.resolve("target/launcher/borerfield.jar") + File.pathSeparator + WORK.resolve("classes"),
                main.getName());
        return json(new ProcessBuilder(Stream.concat(java, args).toList()));
    }

    private ProcessBuilder launcher(String javaOptions, Stream<String> args) {
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(Stream.of(home.resolve("borerfield").toString()), args)
                        .toList());
        process.environment().put("BORERFIELD_OPTS", javaOptions);
        return process;
    }

    private static JsonNode json(ProcessBuilder process) {
        try {
            return new ObjectMapper().readTree(output(process));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String output(ProcessBuilder builder) {
        try {
            Path errors = WORK.resolve("errors.txt");
            Process process = builder.redirectError(errors.toFile()).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(builder.command() + " failed: " + Files.readString(errors));
            }
            return output;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
