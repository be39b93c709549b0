package org.borerfield.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.report.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command leaves its files. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for the results. Default: a new one under results/.")
    @Nullable
    Path out;

    @Option(names = "--force", description = "Replace earlier results in that folder.")
    boolean force;

    @Option(names = "--svg", description = "Also save each chart as SVG.")
    boolean svg;

    /** The folder asked for, or else results/NAME, numbered if that is taken. */
    Path folder(String name) {
        return out != null
                ? out
                : usual(name)
                        .filter(folder -> force || !Files.exists(folder))
                        .findFirst()
                        .orElseThrow();
    }

    /** The folder asked for, or else the newest of the usual ones that passes a test. */
    Path latest(String name, Predicate<Path> wanted) {
        return out != null
                ? out
                : usual(name)
                        .takeWhile(Files::exists)
                        .filter(wanted)
                        .reduce((older, newer) -> newer)
                        .orElse(usual(name).findFirst().orElseThrow());
    }

    private static Stream<Path> usual(String name) {
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> Path.of("results", ResultFolder.safeName(name) + (copy == 1 ? "" : "-" + copy)));
    }

    ResultFolder open(String name) {
        return open(folder(name));
    }

    ResultFolder open(Path folder) {
        return ResultFolder.open(folder, force).withSvg(svg);
    }
}
