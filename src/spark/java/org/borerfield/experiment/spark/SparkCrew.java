package org.borerfield.experiment.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.borerfield.experiment.runs.Crew;
import org.borerfield.experiment.runs.Outbox;
import org.borerfield.experiment.runs.Outcome;
import org.borerfield.experiment.runs.Parcel;
import org.borerfield.experiment.runs.Trial;

/** Each lot is a Spark job of one task, so a slow lot holds up no other, and Spark repeats any that a lost worker had. */
final class SparkCrew implements Crew {
    private final JavaSparkContext spark;
    private final Outbox outbox;

    SparkCrew(JavaSparkContext spark) throws IOException {
        this.spark = spark;
        outbox = new Outbox(file -> spark.addFile(file.toUri().toString()));
        outbox.jars(System.getenv().getOrDefault("BORERFIELD_MODELS", ""))
                .forEach(jar -> spark.addJar(jar.toUri().toString()));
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
        List<Parcel> parcels =
                lot.stream().map(trial -> Parcel.of(trial.task(), outbox)).toList();
        try {
            return spark.parallelize(parcels, 1).map(new Perform()).collectAsync();
        } catch (IllegalStateException stopped) {
            return java.util.concurrent.CompletableFuture.failedFuture(stopped);
        }
    }

    @Override
    public void close() throws IOException {
        spark.close();
        outbox.close();
    }

    private static final class Perform implements org.apache.spark.api.java.function.Function<Parcel, Outcome> {
        private static final long serialVersionUID = 1L;

        @Override
        public Outcome call(Parcel parcel) throws IOException {
            return parcel.perform(Path.of(SparkFiles.getRootDirectory()));
        }
    }
}
