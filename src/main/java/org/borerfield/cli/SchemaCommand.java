package org.borerfield.cli;

import org.borerfield.io.Json;
import org.borerfield.run.Study;
import org.borerfield.scenario.KeyReference;
import org.borerfield.scenario.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "schema",
        description = "Print a JSON Schema of scenario files, for completion in editors.",
        footer = "%nExample:%n  borerfield schema > borerfield.schema.json")
final class SchemaCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Option(names = "--markdown", description = "Print the reference of keys in its place.")
    boolean markdown;

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .print(markdown ? KeyReference.of(Study.keysByModel()) : Json.write(Schema.of(Study.keysByModel())));
    }
}
