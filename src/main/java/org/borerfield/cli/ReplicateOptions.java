package org.borerfield.cli;

import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How many replicates of the individuals to run, and on how many threads. */
final class ReplicateOptions {
    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Runs of the individuals, each with its own random stream.")
    @Nullable
    Integer replicates;

    @Mixin
    ThreadOptions threads;

    Study study(ScenarioOptions scenario) {
        Document document = scenario.document();
        return Study.of(replicates == null ? document : document.with("replicates", replicates.toString()));
    }
}
