package org.borerfield.cli;

import org.borerfield.io.BadInputException;
import picocli.CommandLine.Option;

final class ThreadOptions {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; results do not depend on it. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        if (threads < 1 || threads > MOST) {
            throw new BadInputException("--threads " + threads + ": must be from 1 to " + MOST);
        }
        return threads;
    }
}
