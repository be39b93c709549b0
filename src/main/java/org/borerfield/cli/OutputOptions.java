package org.borerfield.cli;

import java.nio.file.Files;
import java.nio.file.Path;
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

    /** The folder asked for, or else results/NAME, numbered if that is taken. */
    Path folder(String name) {
        if (out != null) {
            return out;
        }
        Path folder = Path.of("results", ResultFolder.safeName(name));
        for (int copy = 2; !force && Files.exists(folder); copy++) {
            folder = Path.of("results", ResultFolder.safeName(name) + "-" + copy);
        }
        return folder;
    }

    ResultFolder open(String name) {
        return ResultFolder.open(folder(name), force);
    }
}
