package org.borerfield.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Bundled;

/**
 * A bundled scenario or experiment: any file under configs/ that has a title of its own.
 *
 * @param name its path under configs/, without the ending
 */
public record Example(String name, String title) {
    private static final Pattern OWN_TITLE = Pattern.compile("(?m)^title:");

    public static List<Example> all() {
        Path root = root();
        try (Stream<Path> files = Files.walk(root)) {
            List<Example> examples = new ArrayList<>();
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                if (OWN_TITLE.matcher(Files.readString(file)).find()) {
                    examples.add(new Example(
                            relative(file).replaceFirst("\\.yaml$", ""),
                            Document.load(file).get("title").orElse("")));
                }
            }
            examples.sort(
                    Comparator.comparing((Example example) -> example.name().contains("/"))
                            .thenComparing(Example::name));
            return examples;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What to do, if a file that is not there has the name of a bundled one. */
    public static Optional<String> adviceOn(Path missing) {
        String path = "/" + missing.toString().replace('\\', '/').replaceFirst("(?i)\\.ya?ml$", "");
        String last = path.substring(path.lastIndexOf('/'));
        return all().stream()
                .map(Example::name)
                .filter(name -> ("/" + name).endsWith(last))
                .min(Comparator.comparing(name -> !path.endsWith("/" + name)))
                .map(name -> "'" + name + "' is bundled with Borerfield: write it out with 'borerfield init " + name
                        + "', then name the file " + name + ".yaml.");
    }

    private static Path root() {
        return Bundled.path("configs");
    }

    private static String relative(Path file) {
        return root().relativize(file.normalize()).toString().replace('\\', '/');
    }

    public Document document() {
        return Document.load(root().resolve(name + ".yaml"));
    }

    /** False for an experiment, which names a scenario in place of a model. */
    public boolean isScenario() {
        return document().get("model").isPresent();
    }

    /** Writes it into a folder with the files that it needs, and returns them all, itself first. */
    public List<Path> copyTo(Path folder, boolean force) {
        Document document = document();
        Set<Path> needed = new LinkedHashSet<>(document.files());
        document.get("scenario")
                .ifPresent(file ->
                        needed.addAll(Document.load(document.files().get(0).resolveSibling(file))
                                .files()));
        Map<Path, Path> copies = new LinkedHashMap<>();
        needed.forEach(file -> copies.put(folder.resolve(relative(file)), file));
        try {
            for (Map.Entry<Path, Path> copy : copies.entrySet()) {
                if (!force && Files.exists(copy.getKey()) && Files.mismatch(copy.getKey(), copy.getValue()) >= 0) {
                    throw new BadInputException(
                            copy.getKey()
                                    + ": is there already, with other content. Choose another folder with --out, or add --force to replace it.");
                }
            }
            for (Map.Entry<Path, Path> copy : copies.entrySet()) {
                Files.createDirectories(copy.getKey().toAbsolutePath().resolveSibling(""));
                Files.write(copy.getKey(), Files.readAllBytes(copy.getValue()));
            }
        } catch (IOException e) {
            throw new BadInputException(
                    folder.toAbsolutePath() + ": cannot be written to. Choose another folder with --out.", e);
        }
        return List.copyOf(copies.keySet());
    }
}
