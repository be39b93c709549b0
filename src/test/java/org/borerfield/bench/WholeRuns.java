package org.borerfield.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.io.Numbers;

/** Times whole processes, started through the launcher as a user would, and prints a table. See docs/performance.md. */
public final class WholeRuns {
    private static final String CROWDING = "configs/bench/crowding.yaml";
    private static final String COAST = "configs/kenya-coast.yaml";
    private static final String ONE_RUN = "replicates=1 evidence.without_releases=false ";
    private static final String LARGE_COAST = ONE_RUN + "field.width=500 field.height=500 duration=731";

    private final Path out;

    private WholeRuns(Path out) {
        this.out = out;
    }

    public static void main(String[] args) throws IOException {
        WholeRuns runs = new WholeRuns(Files.createDirectories(Path.of("target/bench/out")));
        Map<String, Runnable> parts = new LinkedHashMap<>();
        parts.put("crowding", runs::crowding);
        parts.put("life-cycle", runs::lifeCycle);
        parts.put("scale", runs::scale);
        parts.put("start", runs::start);
        System.out.println("| measure | result | target |\n| --- | --- | --- |");
        parts.forEach((name, part) -> {
            if (args.length == 0 || List.of(args).contains(name)) {
                part.run();
            }
        });
    }

    private record Threads(double one, double two) {}

    /** The medians of three runs on one thread and three on two, taken in turn, since a machine's speed drifts. */
    private Threads threads(String scenario, String sets) {
        double[][] speeds = new double[2][3];
        for (int run = 0; run < 6; run++) {
            speeds[run % 2][run / 2] = speed(run(scenario, 1 + run % 2, sets, ""));
        }
        Stream.of(speeds).forEach(Arrays::sort);
        return new Threads(speeds[0][1], speeds[1][1]);
    }

    private void crowding() {
        double plain = speed(json(java(PlainMason.class, "200")));
        Threads speeds = threads(CROWDING, "");
        double one = speeds.one();
        double two = speeds.two();
        row("crowding in plain MASON, million agent-steps a second", plain / 1e6, "");
        row("crowding on one thread, times plain MASON", one / plain, "");
        row("crowding on two threads, times plain MASON", two / plain, "at least 15");
        row("crowding, two threads over one", two / one, "at least 1.5");
    }

    private void lifeCycle() {
        Threads speeds = threads(COAST, LARGE_COAST);
        double one = speeds.one();
        double two = speeds.two();
        row("life-cycle on 500 × 500, million agent-steps a second", two / 1e6, "at least 15");
        row("life-cycle, two threads over one", two / one, "at least 1.5");
        row(
                "the coast scenario with its report in 1 GB of heap, seconds",
                seconds(1, "-Xmx1g", "run", COAST, "--force", "-q", "--out", out.toString()),
                "about 60");
    }

    private void scale() {
        String tenTimes = "field.width=1012 field.height=1012 duration=100";
        JsonNode small = run(CROWDING, 2, "duration=100", "-Xmx1500m");
        JsonNode large = run(CROWDING, 2, tenTimes, "-Xmx1500m");
        row(
                "crowding in 1.5 GB of heap, million insects",
                large.get("agent_steps").asDouble() / 100 / 1e6,
                "10");
        JsonNode borers = run(
                COAST,
                2,
                ONE_RUN + "field.width=1600 field.height=1600 start=1992-05-01 duration=10 initial.partellus=4.8"
                        + " parameters.borers.partellus.larva.crowding=0",
                "-Xmx1500m");
        row(
                "life-cycle in 1.5 GB of heap, million insects",
                borers.get("agent_steps").asDouble() / 10 / 1e6,
                "10");
        row(
                "ten times the field, times the time",
                large.get("simulation_seconds").asDouble()
                        / small.get("simulation_seconds").asDouble(),
                "at most 13");
        row(
                "ten times the field, times the live heap",
                heap(CROWDING, tenTimes + " duration=20") / heap(CROWDING, "duration=20"),
                "at most 10");
        String daily = ONE_RUN + "field.width=60 field.height=60 output.every=1 duration=";
        row(
                "ten times the duration, times the live heap",
                heap(COAST, daily + 29_900) / heap(COAST, daily + 2990),
                "1");
        String island = ONE_RUN
                + "duration=730 landscape={hosts:\t[none],\tpatches:\t[{host:\twild-sorghum,\tx:\t0,\ty:\t0,\twidth:\t250,\theight:\t250}]} field.edges=absorb ";
        row(
                "the same insects on 1% of a landscape, times the time",
                speed(run(COAST, 2, island + "field.width=250 field.height=250", ""))
                        / speed(run(COAST, 2, island + "field.width=2500 field.height=2500", "")),
                "near 1");
    }

    private void start() {
        row("--version, seconds", seconds(9, "", "--version"), "under 0.4");
        row(
                "solve of logistic without charts, seconds",
                seconds(9, "", "solve", "configs/logistic.yaml", "--no-charts", "--force", "--out", out.toString()),
                "under 1");
        row(
                "solve of host-competition with its ten charts, seconds",
                seconds(5, "", "solve", "configs/host-competition.yaml", "--force", "--out", out.toString()),
                "about 2");
    }

    private static void row(String measure, double result, String target) {
        System.out.println("| " + measure + " | " + Numbers.brief(result) + " | " + target + " |");
    }

    private static double speed(JsonNode summary) {
        return summary.get("agent_steps").asDouble()
                / summary.get("simulation_seconds").asDouble();
    }

    /** Assignments are separated by spaces, so a tab stands for a space within one. */
    private static Stream<String> assignments(String text) {
        return Stream.of(text.split(" ", -1)).filter(one -> !one.isEmpty()).map(one -> one.replace('\t', ' '));
    }

    private JsonNode run(String scenario, int threads, String sets, String javaOptions) {
        Stream<String> command = Stream.of(
                "run",
                scenario,
                "--threads",
                "" + threads,
                "--json",
                "--no-charts",
                "--force",
                "--out",
                out.toString());
        return json(launcher(
                javaOptions,
                Stream.concat(command, assignments(sets).flatMap(one -> Stream.of("--set", one)))
                        .toArray(String[]::new)));
    }

    private static double heap(String scenario, String sets) {
        return json(java(
                        HeapProbe.class,
                        Stream.concat(Stream.of(scenario), assignments(sets)).toArray(String[]::new)))
                .get("heap")
                .asDouble();
    }

    /** The median of that many runs. */
    private static double seconds(int runs, String javaOptions, String... args) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long began = System.nanoTime();
                    output(launcher(javaOptions, args));
                    return (System.nanoTime() - began) / 1e9;
                })
                .sorted()
                .toArray()[runs / 2];
    }

    private static ProcessBuilder launcher(String javaOptions, String... args) {
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(Stream.of("./borerfield"), Stream.of(args)).toList());
        process.environment().put("BORERFIELD_OPTS", javaOptions);
        return process;
    }

    private static ProcessBuilder java(Class<?> main, String... args) {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
        return new ProcessBuilder(Stream.concat(java, Stream.of(args)).toList());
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
            Path errors = Path.of("target/bench/errors.txt");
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
