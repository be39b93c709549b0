package org.borerfield.stats.scouting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.borerfield.stats.Figure;
import org.borerfield.stats.sampling.Performance;
import org.borerfield.stats.sampling.Plan;
import org.borerfield.stats.sampling.SampleSize;

/**
 * A scout in one field. The field is cut into sampling units (plants, square quadrats, or stretches of a row), which
 * are drawn at random without repeats, so that every plant is as likely to be seen. Each call has its own random
 * stream, from its seed alone.
 */
public final class Scout {
    /** The columns of {@link Sighting#cells()}, as {@code stats} reads them. */
    public static final List<String> COLUMNS = List.of("unit", "x", "y", "host", "species", "count");

    public enum Method {
        RANDOM,
        QUADRATS,
        TRANSECTS
    }

    /** What was found of one species on one plant. Units count from 1, and cells from 0 at the north-west corner. */
    public record Sighting(int unit, int x, int y, String host, String species, int count) {
        public List<Object> cells() {
            return List.of(unit, x, y, host, species, count);
        }
    }

    private final PlantCounts field;
    private final double detection;
    private final int unitWidth;
    private final int unitHeight;
    /** The north-west cell of each unit that holds a plant. */
    private final int[] corners;

    /**
     * A scout who samples by that method.
     *
     * @param size the side of a quadrat or the length of a transect, in cells; unused for random plants
     * @param detection the chance that an insect on an examined plant is found
     */
    public Scout(PlantCounts field, Method method, int size, double detection) {
        if (size < 1 || !(detection > 0 && detection <= 1)) {
            throw new IllegalArgumentException(
                    "a scout needs a size of 1 or more, and a detection above 0 and at most 1");
        }
        this.field = field;
        this.detection = detection;
        unitWidth = method == Method.RANDOM ? 1 : Math.min(size, field.width);
        unitHeight = method == Method.QUADRATS ? Math.min(size, field.height) : 1;
        BitSet held = new BitSet();
        field.plantCells()
                .forEach(cell -> held.set(cell / field.width / unitHeight * unitHeight * field.width
                        + cell % field.width / unitWidth * unitWidth));
        corners = held.stream().toArray();
    }

    public PlantCounts field() {
        return field;
    }

    public double detection() {
        return detection;
    }

    /** Examines every plant in that many units, or in all if the field has fewer. */
    public List<Sighting> sample(int units, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        Walk walk = new Walk(random);
        List<Sighting> sightings = new ArrayList<>();
        List<String> all = field.species();
        for (int unit = 1; unit <= Math.min(units, corners.length); unit++) {
            for (int cell : walk.nextUnit()) {
                for (String species : all) {
                    sightings.add(new Sighting(
                            unit,
                            cell % field.width,
                            cell / field.width,
                            field.host(cell),
                            species,
                            found(field.cells(species)[cell], random)));
                }
            }
        }
        return sightings;
    }

    /** The plants to examine, in whole units, for a standard error of that share of the mean of these species together. */
    public Figure plantsNeeded(List<String> species, double precision) {
        int[] counts = field.together(species);
        double total = field.plantCells().mapToDouble(cell -> counts[cell]).sum();
        if (total == 0) {
            return Figure.undefined(corners.length == 0 ? "no plant is standing" : "there are no insects to find");
        }
        double plants = field.plants();
        double perUnit = total / corners.length;
        double squares = Arrays.stream(corners)
                .mapToDouble(corner -> Math.pow(
                        Arrays.stream(plantsIn(corner))
                                .mapToDouble(cell -> counts[cell] - total / plants)
                                .sum(),
                        2))
                .sum();
        // Differences between units vanish as the whole field is covered; the luck of finding each insect does not.
        double between = squares / Math.max(1, corners.length - 1) / (perUnit * perUnit);
        double overlooked = (1 - detection) / (detection * perUnit);
        double units = SampleSize.whole((between + overlooked) / (precision * precision + between / corners.length));
        return Figure.unless(
                units > corners.length,
                "even the whole field would not give that precision",
                () -> SampleSize.whole(units * plants / corners.length));
    }

    /** Follows a plan that many times on these species together. There must be a plant in the field. */
    public Performance tryPlan(Plan plan, List<String> species, int trials, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        int[] counts = field.together(species);
        return Performance.of(
                plan,
                () -> {
                    Walk walk = new Walk(random);
                    return () -> found(counts[walk.nextPlant()], random);
                },
                trials);
    }

    private int found(int present, UniformRandomProvider random) {
        return detection == 1
                ? present
                : (int) IntStream.range(0, present)
                        .filter(insect -> random.nextDouble() < detection)
                        .count();
    }

    private int[] plantsIn(int corner) {
        int across = Math.min(unitWidth, field.width - corner % field.width);
        int down = Math.min(unitHeight, field.height - corner / field.width);
        // Trials of a plan ask this for every plant that they examine, and a stream would be most of their time.
        int[] plants = new int[across * down];
        int found = 0;
        for (int i = 0; i < plants.length; i++) {
            int cell = corner + i / across * field.width + i % across;
            if (field.hasPlant(cell)) {
                plants[found++] = cell;
            }
        }
        return Arrays.copyOf(plants, found);
    }

    /** The units in a random order, shuffled only as far as they are walked. A small field is walked again. */
    private final class Walk {
        private final UniformRandomProvider random;
        private final Map<Integer, Integer> swapped = new HashMap<>();
        private int walked;
        private int[] unit = {};
        private int examined;

        Walk(UniformRandomProvider random) {
            this.random = random;
        }

        int[] nextUnit() {
            if (walked == corners.length) {
                walked = 0;
                swapped.clear();
            }
            int place = walked + random.nextInt(corners.length - walked);
            int chosen = swapped.getOrDefault(place, place);
            swapped.put(place, swapped.getOrDefault(walked, walked));
            walked++;
            return plantsIn(corners[chosen]);
        }

        int nextPlant() {
            if (examined == unit.length) {
                unit = nextUnit();
                examined = 0;
            }
            return unit[examined++];
        }
    }
}
