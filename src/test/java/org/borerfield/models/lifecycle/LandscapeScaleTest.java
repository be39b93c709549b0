package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.borerfield.Studies;
import org.borerfield.field.Grid;
import org.borerfield.io.Georeference;
import org.borerfield.io.GridFile;
import org.borerfield.models.lifecycle.habitat.Habitat;
import org.borerfield.models.maps.MapSeries;
import org.borerfield.report.ResultFolder;
import org.borerfield.report.runs.RunReport;
import org.borerfield.run.Checkpoint;
import org.borerfield.run.Course;
import org.borerfield.run.Results;
import org.borerfield.run.Run;
import org.borerfield.run.Source;
import org.borerfield.run.Spread;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants and flights at their true scale, whatever the size of the map's cells. */
class LandscapeScaleTest {
    private static final String FLIER = """
            pest: {variation: 0, hosts: {grass: {}}, stages: {
              moth: {form: adult, lives: air, flight: {distance: 10, landings: 1}}}}""";
    private static final String FLIGHT = "parameters.species.pest.stages.moth.flight";
    /** A moth lays, at the end of one hop, the two eggs that give two moths three days later. */
    private static final String BREEDER = """
            pest: {variation: 0, hosts: {grass: {capacity: 1}}, crowding: 0.5, stages: {
              egg: {form: egg, lives: leaf, development: {days: 1}},
              larva: {form: larva, lives: leaf, development: {days: 1}},
              moth: {form: adult, lives: air, development: {days: 1}, flight: {distance: 10, landings: 1}, laying: {eggs: 2, females: 1, nights: 1}}}}""";

    @TempDir
    Path folder;

    private static Cage square(int metres, int cell, String... more) {
        return Cage.of(
                        FLIER,
                        "field={width: " + metres / cell + ", height: " + metres / cell + ", cell_size: " + cell + "}")
                .with(more);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 20, 30})
    void aCellHoldsAllThePlantsOfItsGround(int cell) {
        Cage cage = square(
                60,
                cell,
                "landscape={pattern: plots, hosts: [grass, other]}",
                "parameters.hosts={grass: {plants_per_hectare: 53000}, other: {plants_per_hectare: 7000}}");
        Grid grid = cage.field(0).grid();
        for (Habitat habitat : cage.site().habitats()) {
            assertThat(grid.plants(habitat.index()))
                    .isEqualTo(Math.round(
                            habitat.pixels() * cell * cell * (habitat.host().equals("grass") ? 5.3 : 0.7)));
        }
    }

    @Test
    void aStoredScenarioWithCoarseCellsIsCorrectedWithANote() {
        Cage cage = square(60, 6);
        assertThat(cage.field(0).grid().plants()).isEqualTo(3600);
        assertThat(cage.study().twins().notes())
                .anyMatch(note -> note.contains("10,000 a hectare") && note.contains("0.1.0"));
    }

    /** Five hops with a mean of 10 m give a mean square of 1,000 m². Where in its cell an insect starts and ends adds a sixth of the cell's area each. */
    @ParameterizedTest
    @CsvSource({"1,500000", "30,500000", "30,4000"})
    void hopsAddUpToTheirTrueDistanceWhetherOrNotPlantsAreSampled(int cell, int mostPlants) {
        int middle = 165 / cell;
        Cage cage = square(330, cell, "most_plants=" + mostPlants);
        double weight = cage.site().layout().sampling().weight();
        assertThat(weight > 1).isEqualTo(mostPlants == 4000);
        Cage released = cage.put(
                        "pest",
                        "moth",
                        (int) (20_000 * weight),
                        "date: 2001-01-01, at: {x: " + middle + ", y: " + middle + "}")
                .expect(6, "pest", "moth", 20_000);
        // A sampled insect is drawn at its place in the stand, which is anywhere in its cell.
        assertThat(released.scatter(6, "pest", "moth", middle, middle)[2])
                .isCloseTo(1000 + cell * cell / (weight > 1 ? 2.0 : 6.0), withinPercentage(5));
    }

    @Test
    void anInsectThatLandsBetweenSparsePlantsFindsOne() {
        Cage cage =
                square(60, 1, "parameters.hosts.grass.plants_per_hectare=1000").put("pest", "moth", 2000);
        assertThat(cage.field(3).total(cage.kind("pest", "moth"), 0)).isEqualTo(2000);
    }

    /** With a tail of 2, the share that flies beyond r is 1 / (1 + (r / median)²), less that beyond the cut. */
    @Test
    void longFlightsHaveAFatTailAndDriftWithTheWind() {
        Cage cage = Cage.of(
                        FLIER,
                        "field={width: 201, height: 201, cell_size: 10}",
                        "parameters.hosts.grass.plants_per_hectare=100",
                        FLIGHT
                                + "={distance: 0.01, landings: 1, long_range: {chance: 0.5, distance: 50, tail: 2, longest: 500}}")
                .put("pest", "moth", 40_000, "date: 2001-01-01, at: {x: 100, y: 100}");
        float[] map = cage.map(2, "pest", "moth");
        double beyond = IntStream.range(0, map.length)
                .filter(i -> 10 * Math.hypot(i % 201 - 100, i / 201 - 100) > 200)
                .mapToDouble(i -> map[i])
                .sum();
        Cage.assertNear(beyond, 20_000 * (1 / 17.0 - 1 / 101.0) / (1 - 1 / 101.0), 1, "beyond 200 m");
        double meanLength = (50 * Math.atan(10) - 500 / 101.0) / (1 - 1 / 101.0);
        Cage windy = cage.with("wind={from: 90, drift: 0.5}");
        assertThat(windy.scatter(2, "pest", "moth", 100, 100)[0]).isCloseTo(-0.5 * 0.5 * meanLength, within(1.3));
        assertThat(windy.scatter(2, "pest", "moth", 100, 100)[1]).isCloseTo(0, within(1.3));
        try (Run run = Run.solve(
                windy.with("duration=7", "maps={equations: true, square: 5}").study())) {
            MapSeries solved =
                    run.results().spatialEquations().orElseThrow().maps().get(0);
            int across = solved.frame().across();
            double column = IntStream.range(0, solved.mean().length)
                            .mapToDouble(i -> solved.mean()[i] * (i % across - across / 2))
                            .sum()
                    / Arrays.stream(solved.mean()).sum();
            assertThat(column * solved.frame().width()).isCloseTo(-6 * 0.5 * 0.5 * meanLength, withinPercentage(2));
        }
    }

    /**
     * A generation takes three days and multiplies by 2. Along a line, hops with a mean of m have the moment generating
     * function 1 / sqrt(1 - m²s²), and a generation makes one of 10 m and one of 2 m. With M their product, the front
     * moves the least of ln(2 M) / s each generation. Individuals lack its thin leading edge, and are slower.
     */
    @Test
    void theFrontOfTheEquationsMovesAtItsClosedFormSpeed() {
        double metres = IntStream.range(1, 1000)
                .mapToDouble(i -> i / 10_000.0)
                .map(s -> (Math.log(2) - Math.log((1 - 100 * s * s) * (1 - 4 * s * s)) / 2) / s)
                .min()
                .orElseThrow();
        double closedForm = metres / 3 * 365.25 / 1000;
        Cage strip = Cage.of(
                BREEDER,
                "duration=525",
                "replicates=3",
                "field={width: 1500, height: 1, cell_size: 4}",
                "parameters.species.pest.stages.egg.hatching={ballooning: 1, distance: 2}",
                "maps={spread: [pest], equations: true, square: 1}",
                "arrivals.first={population: pest, stage: moth, number: 20, from: 01-01, to: 01-03, at: {x: 750, y: 0}}");
        Results results = Run.toEnd(strip.study());
        double equations = Spread.of(
                        results.spatialEquations().orElseThrow().maps().get(0))
                .speed();
        double individuals = results.courses(Source.AGENTS).stream()
                .mapToDouble(course -> Spread.of(course.maps().get(0)).speed())
                .average()
                .orElseThrow();
        assertThat(equations).isCloseTo(closedForm, withinPercentage(5));
        assertThat(individuals).isBetween(0.5 * equations, equations);
    }

    @Test
    void openEdgesSendInsectsInAndLeaveTheSurroundingsOutOfTheResults() {
        Cage plot = square(
                20,
                1,
                "field.edges=open",
                "landscape.hosts=[other]",
                "surroundings={hosts: [grass], width: 40}",
                "initial.pest=1",
                "agents.mixing=spatial");
        assertThat(plot.field(0).densities()[0]).isZero();
        // Moths end up spread evenly, so the plot holds its share of the 9,600 from the belt.
        Cage.assertNear(400 * plot.field(30).densities()[0], 9600 * 400 / 10_000.0, 1, "moths in the plot");
        assertThat(plot.study().twins().series())
                .noneMatch(series -> series.host().equals("grass"));
    }

    private Study sampledFieldsWithOpenEdges() {
        return Studies.coast(
                "field={width: 6, height: 5, cell_size: 25, edges: open}",
                "landscape.size=1",
                "most_plants=30000",
                "duration=150",
                "start=1992-03-15",
                "surroundings={hosts: [maize, napier], width: 50}",
                "management.releases.0.females=5000",
                "parameters.hosts.napier.plants_per_hectare=25000",
                "maps={spread: [flavipes], dates: [1992-05-01, 1992-07-01]}",
                "fields.a={x: 0, y: 0, width: 2, height: 2, host: maize, management: {sprays: [{threshold: 0.2, sample: 20, kills: {leaf: 0.7}, half_life: 3}]}}");
    }

    private static List<Object> everything(Run run) {
        List<Object> all = new ArrayList<>(Studies.rows(run));
        for (Course course : run.results().courses(Source.AGENTS)) {
            all.addAll(List.of(
                    course.seasons(),
                    course.zones(),
                    Arrays.toString(course.maps().get(0).mean()),
                    Arrays.toString(course.maps().get(0).frames())));
        }
        run.results()
                .exports()
                .forEach(map -> all.add(Arrays.toString(map.raster().values())));
        return all;
    }

    @Test
    void aSeedGivesTheSameOnAnyThreadsAndAcrossACheckpoint() {
        Path file = folder.resolve("checkpoint");
        try (Run whole = Run.start(sampledFieldsWithOpenEdges(), 1);
                Run interrupted = Run.start(sampledFieldsWithOpenEdges(), 3)) {
            IntStream.range(0, 62).forEach(day -> interrupted.step());
            Checkpoint.save(interrupted, file);
            try (Run resumed = Checkpoint.open(file, 2)) {
                assertThat(everything(resumed)).isEqualTo(everything(whole));
                assertThat(whole.results()
                                .courses(Source.AGENTS)
                                .get(0)
                                .zones()
                                .get(0)
                                .harvest()
                                .sprays())
                        .isPositive();
            }
        }
    }

    @Test
    void mapsLieOverTheirInputInItsProjection() throws IOException {
        Path map = Files.writeString(
                folder.resolve("land.asc"),
                "ncols 3\nnrows 2\nxllcorner 580000\nyllcorner 9560000\ncellsize 10\n1 1 2\n1 2 2\n");
        Files.writeString(
                folder.resolve("land.prj"),
                "PROJCS[\"UTM 37S\",GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]],"
                        + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000],PARAMETER[\"False_Northing\",10000000],PARAMETER[\"Central_Meridian\",39],PARAMETER[\"Scale_Factor\",0.9996],UNIT[\"Meter\",1]]");
        Study study = Cage.of(
                        Cage.larva("stem", ""),
                        "field=null",
                        "duration=14",
                        "initial.pest=2",
                        "landscape={file: '" + map
                                + "', classes: {1: grass, 2: other}, window: {x: 1, width: 2, height: 2}}",
                        "maps={dates: [2001-01-08], spread: [pest], equations: true}")
                .study();
        try (Run run = Run.start(study, 1);
                ResultFolder out = ResultFolder.open(folder.resolve("out"), false)) {
            run.finish();
            RunReport.write(run, out, true);
        }
        GridFile written = GridFile.read(folder.resolve("out/map-pest-larvae-2001-01-08.tif"));
        assertThat(written.georeference()).isEqualTo(new Georeference(580_010, 9_560_000, 10, 10, true));
        double[] values = new double[4];
        written.visit(0, 0, 2, 2, (x, y, value) -> values[2 * y + x] = value);
        assertThat(values).containsExactly(new double[] {2, 0, 0, 0}, within(0.02));
        assertThat(folder.resolve("out/map-pest-larvae-2001-01-08.tif.aux.xml"))
                .content()
                .contains("UTM 37S");
        assertThat(folder.resolve("out/spread-pest.gif")).exists();
        assertThat(folder.resolve("out/spread.csv")).content().contains("agents,1,pest,7,2001-01-08,1.0E-4");
    }
}
