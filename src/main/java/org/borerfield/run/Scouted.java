package org.borerfield.run;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.borerfield.field.Field;
import org.borerfield.field.Grid;
import org.borerfield.io.Spelling;
import org.borerfield.models.Individuals;
import org.borerfield.scenario.Scenario;
import org.borerfield.scenario.Scouting;
import org.borerfield.stats.scouting.PlantCounts;

/**
 * The true counts on every standing plant when the scout came.
 *
 * @param hostOfCell row by row from the north-west, an index into the grid's hosts, or {@code PlantCounts.NO_PLANT}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Scouted(double time, int[] hostOfCell, Map<String, int[]> counts) {
    /** Checks a scenario's scouting keys, and says when the scout comes; empty if there is none. */
    static OptionalDouble time(Study study, Individuals individuals) {
        Scenario scenario = study.scenario();
        Scouting scouting = scenario.settings().scouting();
        if (scouting == null) {
            return OptionalDouble.empty();
        }
        Set<String> seen = individuals.ecology().scouted().keySet();
        for (String pest : scouting.pests()) {
            if (!seen.contains(pest)) {
                throw scenario.refuse(
                        "scouting.pests", "a scout cannot count '" + pest + "'. " + Spelling.hint(pest, seen));
            }
        }
        double duration = scenario.settings().duration();
        double time = Objects.requireNonNullElse(scouting.time(), individuals.mapTime(duration));
        if (scouting.date() != null) {
            LocalDate start = study.twins()
                    .start()
                    .orElseThrow(
                            () -> scenario.refuse("scouting.date", "needs a model with dates; give scouting.time"));
            time = (double) ChronoUnit.DAYS.between(start, scouting.date());
        }
        if (time < 0 || time > duration) {
            throw scenario.refuse(
                    scouting.date() == null ? "scouting.time" : "scouting.date",
                    "must lie within the run, from " + study.twins().when(0) + " to "
                            + study.twins().when(duration));
        }
        return OptionalDouble.of(time);
    }

    static Scouted of(Field field) {
        Grid grid = field.grid();
        double[] growth = IntStream.range(0, grid.bare())
                .mapToDouble(field.ecology()::growth)
                .toArray();
        float[] hosts = field.survey()
                .mapPlants(cell -> growth[grid.host(cell)] > 0 && grid.isInside(cell)
                        ? grid.hosts().indexOf(grid.hosts().get(grid.host(cell)))
                        : Double.NaN);
        Map<String, int[]> counts = new LinkedHashMap<>();
        field.ecology()
                .scouted()
                .forEach((population, kinds) ->
                        counts.put(population, whole(field.survey().map(kinds))));
        return new Scouted(field.time(), whole(hosts), counts);
    }

    private static int[] whole(float[] map) {
        return IntStream.range(0, map.length)
                .map(i -> Float.isNaN(map[i]) ? PlantCounts.NO_PLANT : (int) map[i])
                .toArray();
    }
}
