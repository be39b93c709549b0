package org.borerfield.experiment.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.borerfield.experiment.runs.Crew;
import org.borerfield.experiment.runs.Outcome;
import org.borerfield.experiment.runs.Parcel;
import org.borerfield.experiment.runs.Trial;

/** Each lot is a Spark job of one task, so a slow lot holds up no other, and Spark repeats any that a lost worker had. */
final class SparkCrew implements Crew {
    private final JavaSparkContext spark;
    private final Path outbox = Files.createTempDirectory("borerfield-spark");
    private final Map<Path, String> sent = new HashMap<>();

    SparkCrew(JavaSparkContext spark) throws IOException {
        this.spark = spark;
    }

    @Override
    public int hands() {
        return spark.sc().isStopped() ? 1 : spark.defaultParallelism();
    }

    @Override
    public double lotSeconds() {
        return 2;
    }

    @Override
    public Future<List<Outcome>> submit(List<Trial> lot) {
        List<Parcel> parcels = lot.stream()
                .map(trial -> Parcel.of(trial.task(), file -> sent.computeIfAbsent(file, this::send)))
                .toList();
        try {
            return spark.parallelize(parcels, 1).map(new Perform()).collectAsync();
        } catch (IllegalStateException stopped) {
            return java.util.concurrent.CompletableFuture.failedFuture(stopped);
        }
    }

    /** Spark puts all files in one folder, so each travels under a number, with its own ending. */
    private String send(Path file) {
        String name =
                "input-" + sent.size() + String.valueOf(file.getFileName()).replaceFirst("(?s)^.*?(\\.\\w+)?$", "$1");
        try {
            spark.addFile(Files.copy(file, outbox.resolve(name)).toUri().toString());
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        spark.close();
        for (String name : sent.values()) {
            Files.delete(outbox.resolve(name));
        }
        Files.delete(outbox);
    }

    private static final class Perform implements org.apache.spark.api.java.function.Function<Parcel, Outcome> {
        private static final long serialVersionUID = 1L;

        @Override
        public Outcome call(Parcel parcel) {
            return parcel.perform(Path.of(SparkFiles.getRootDirectory()));
        }
    }
}
