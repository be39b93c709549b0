package org.borerfield.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Json;
import org.borerfield.io.Spelling;
import org.borerfield.scenario.Example;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "List the bundled scenarios, or write one out to edit.",
        footer = "%nExample:%n  borerfield init kenya-coast")
final class InitCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A name from the list.")
    @Nullable
    String name;

    @Option(names = "--out", paramLabel = "DIR", description = "Folder to write into. Default: this one.")
    Path out = Path.of("");

    @Option(names = "--force", description = "Replace files that differ from the bundled ones.")
    boolean force;

    @Mixin
    Terminal terminal;

    @Override
    public void run() {
        List<Example> examples = Example.all();
        if (name == null) {
            terminal.result(
                    examples.stream()
                            .map(example -> String.format(Locale.ROOT, "%-36s %s", example.name(), example.title()))
                            .toList(),
                    examples.stream()
                            .map(example -> Json.object("name", example.name(), "title", example.title()))
                            .toList());
            return;
        }
        String wanted = name.replaceFirst("\\.yaml$", "");
        Example example = examples.stream()
                .filter(one -> one.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no bundled scenario '" + wanted + "'. "
                        + Spelling.close(
                                        wanted,
                                        examples.stream().map(Example::name).toList())
                                .map(near -> "Did you mean '" + near + "'? ")
                                .orElse("")
                        + "'borerfield init' lists them."));
        List<String> files =
                example.copyTo(out, force).stream().map(Path::toString).toList();
        terminal.result(
                List.of(
                        "Wrote " + String.join(", ", files),
                        "Next: borerfield " + (example.isScenario() ? "run " : "experiment ") + files.get(0)),
                Json.object("files", files));
    }
}
