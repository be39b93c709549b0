package org.borerfield.bench;

import java.nio.file.Path;
import java.util.function.IntFunction;
import org.borerfield.io.Json;
import org.borerfield.meanfield.Trajectory;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;

/**
 * Prints the milliseconds that a year of a scenario's equations takes in a warm process, from a scenario that has been
 * read but not checked. No year is the same as the one before. It uses only what release 0.1.0 has too.
 */
public final class EquationYears {
    private static final long WARMING_UP = 12_000_000_000L;
    private static final long TIMED = 4_000_000_000L;

    private double checksum;

    private EquationYears() {}

    private double milliseconds(IntFunction<Document> scenario, long nanos) {
        long began = System.nanoTime();
        int years = 0;
        while (System.nanoTime() - began < nanos) {
            Trajectory trajectory =
                    Study.of(scenario.apply(years++)).twins().equations().start();
            trajectory.advanceTo(365);
            checksum += trajectory.densities()[0];
        }
        return (System.nanoTime() - began) / 1e6 / years;
    }

    public static void main(String[] args) {
        Document year = Document.load(Path.of(args[0])).with("duration", "365");
        IntFunction<Document> warmer = n -> year.with("weather.warming", "" + n % 2000 / 1000.0);
        IntFunction<Document> elsewhere = n -> year.with("weather.normals.min.0", "" + (20 + n % 2000 / 1000.0));
        EquationYears clock = new EquationYears();
        clock.milliseconds(n -> (n % 2 == 0 ? warmer : elsewhere).apply(n), WARMING_UP);
        System.out.println(Json.write(Json.object(
                "same_site",
                clock.milliseconds(warmer, TIMED),
                "new_site",
                clock.milliseconds(elsewhere, TIMED),
                "checksum",
                clock.checksum)));
    }
}
