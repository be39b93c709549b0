package org.borerfield.experiment.runs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Bundled;
import org.borerfield.io.Csv;
import org.borerfield.scenario.Document;

/** Digests of all that decides an experiment's results. They name no folder, so shards may run from different ones. */
public final class Fingerprint {
    private static final String FILE = "fingerprint.csv";
    private static final String FORMAT = "1";

    private final List<String> lines = new ArrayList<>();

    public Fingerprint(Document experiment, Document scenario, Collection<Path> data) {
        add("part", "value");
        add("format", FORMAT);
        add("the version of Borerfield", Bundled.version());
        add("the experiment", digest(experiment));
        add("the scenario", digest(scenario));
        for (Path file : data) {
            try (InputStream in = Files.newInputStream(file)) {
                add("the file " + file.getFileName(), digest(in));
            } catch (IOException e) {
                throw new BadInputException(file + ": cannot be read. Check that it is there, and may be read.", e);
            }
        }
    }

    private void add(String part, String value) {
        lines.add(Csv.line(List.of(part.replaceAll("\\p{Cc}", " "), value)).strip());
    }

    private static String digest(Document document) {
        try {
            return digest(new ByteArrayInputStream(document.yaml().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String digest(InputStream in) throws IOException {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, sha).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(sha.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(FILE));
    }

    /** The first part that differs from those saved in the folder, in words; empty if none does. */
    public Optional<String> changeFrom(Path folder) throws IOException {
        List<String> saved = new String(Files.readAllBytes(folder.resolve(FILE)), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (saved.equals(lines)) {
            return Optional.empty();
        }
        return Optional.of(lines.stream()
                .filter(line -> !saved.contains(line))
                .findFirst()
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .filter(part -> part.contains("the "))
                .orElse(FILE));
    }

    public void save(Path folder) throws IOException {
        Path aside = Files.write(
                folder.resolve("." + FILE), (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        Files.move(aside, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    }
}
