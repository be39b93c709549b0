package org.borerfield.meanfield.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.junit.jupiter.api.Test;

class StabilityTest {
    private static Dynamics dynamics(String model, String... changes) {
        Document document = Document.load(Path.of("configs", model + ".yaml"));
        for (String change : changes) {
            document = document.with(change);
        }
        return ((Analyzable) Study.of(document).twins().equations()).dynamics();
    }

    private static double spread(SplittableRandom random, double low, double high) {
        return Math.pow(10, random.nextDouble(low, high));
    }

    private static Dynamics randomResource(SplittableRandom random) {
        List<String> changes = new ArrayList<>(List.of(
                "parameters.temperature=" + random.nextDouble(5, 38),
                "parameters.supply_rate=" + spread(random, -3, 0),
                "parameters.supply_point=" + spread(random, -1, 3)));
        for (String name : List.of("one", "two", "three")) {
            String key = "parameters.species." + name;
            changes.addAll(List.of(
                    key + ".max_growth=" + spread(random, -1.5, 0),
                    key + ".mortality=" + spread(random, -2.5, -1),
                    key + ".half_saturation=" + spread(random, -5, 1)));
        }
        return dynamics("resource-competition", changes.toArray(String[]::new));
    }

    private static Dynamics randomWasps(SplittableRandom random) {
        List<String> changes = new ArrayList<>(List.of("parameters.host_increase=" + spread(random, -0.2, 1.6)));
        for (String name : List.of("flavipes", "sesamiae")) {
            String key = "parameters.parasitoids." + name;
            changes.addAll(List.of(
                    key + ".aggregation=" + spread(random, -0.4, 0.4),
                    key + ".offspring=" + spread(random, 0, 1.5),
                    key + ".rate=" + spread(random, -1.5, -0.5)));
        }
        return dynamics("host-parasitoid", changes.toArray(String[]::new));
    }

    private static Dynamics randomCompetitors(SplittableRandom random) {
        StringJoiner species = new StringJoiner(", ", "parameters.species={", "}");
        for (String name : List.of("a", "b", "c", "d")) {
            species.add(name + ": {rate: " + spread(random, -3, 1) + ", capacity: " + spread(random, 0.8, 1.2)
                    + ", competitors: {"
                    + Stream.of("a", "b", "c", "d")
                            .filter(other -> !other.equals(name))
                            .map(other -> other + ": " + random.nextDouble(1.5))
                            .collect(Collectors.joining(", "))
                    + "}}");
        }
        return dynamics("lotka-volterra", species.add("").toString(), "initial={a: 1, b: 1, c: 1, d: 1}");
    }

    @Property(seed = "1", tries = 150)
    void routhHurwitzAgreesWithTheEigenvaluesOnRandomParameters(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int model) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Equilibrium> equilibria = Equilibria.of(
                model == 0 ? randomResource(random) : model == 1 ? randomWasps(random) : randomCompetitors(random));
        assertThat(equilibria).isNotEmpty().allSatisfy(one -> {
            assertThat(one.stability()).isNotEqualTo(Equilibrium.Stability.NEUTRAL);
            assertThat(one.routhHurwitz().holds()).isEqualTo(one.stability() == Equilibrium.Stability.STABLE);
        });
    }

    @Property(seed = "1", tries = 60)
    void theSearchFindsExactlyTheClosedFormEquilibria(@ForAll long seed) {
        Dynamics dynamics = randomResource(new SplittableRandom(seed));
        List<double[]> exact = dynamics.equilibria().orElseThrow();
        List<double[]> found = Equilibria.search(dynamics);
        assertThat(found).hasSameSizeAs(exact);
        for (int i = 0; i < exact.size(); i++) {
            for (int j = 0; j < 4; j++) {
                assertThat(found.get(i)[j]).isCloseTo(exact.get(i)[j], within(1e-8 * exact.get(i)[j]));
            }
        }
    }

    @Test
    void polynomialAndDeterminantsMatchAMatrixWorkedByHand() {
        // The companion matrix of (x + 1)(x + 2)(x + 3).
        RouthHurwitz conditions = RouthHurwitz.of(new double[][] {{0, 1, 0}, {0, 0, 1}, {-6, -11, -6}}, false);
        assertThat(conditions.polynomial()).containsExactly(1.0, 6.0, 11.0, 6.0);
        assertThat(conditions.determinants()).containsExactly(6.0, 60.0, 360.0);
        assertThat(RouthHurwitz.of(new double[][] {{-0.9}}, true).holds()).isTrue();
        assertThat(RouthHurwitz.of(new double[][] {{-1.1}}, true).holds()).isFalse();
    }

    @Test
    void predatorAndPreyAreNeutralWithTheTextbookJacobian() {
        Equilibrium centre = Equilibria.of(dynamics("predator-prey")).get(1);
        assertThat(centre.stability()).isEqualTo(Equilibrium.Stability.NEUTRAL);
        assertThat(centre.jacobian()[0]).containsExactly(new double[] {0, -1.2}, within(1e-10));
        assertThat(centre.period()).isCloseTo(2 * Math.PI / Math.sqrt(0.06 * 0.03), within(1e-7));
    }

    @Test
    void invasionRatesAreThoseOnTheBestPerennialHost() {
        List<Invasion> rates = Invasion.of(dynamics("host-competition"));
        assertThat(rates.get(0).rate()).isCloseTo(0.017 * (1 - 0.486), withinPercentage(1e-4));
        assertThat(rates.get(1).rate()).isCloseTo(0.015 * (1 - 0.93 * 8 / 14), withinPercentage(1e-4));
    }

    @Test
    void aHostThatASpeciesCannotUseDoesNotShelterIt() {
        Dynamics dynamics = dynamics(
                "otieno/guinea-grass",
                "parameters.hosts={guinea-grass: {share: 1, seasonal: false, species: {orichalcociliellus: {rate: 0.01, capacity: 5, effect_on_rival: 1}}}, maize: {share: 1, seasonal: true, species: {partellus: {rate: 0.01, capacity: 5, effect_on_rival: 1}}}}");
        assertThat(Invasion.of(dynamics).get(1).rate()).isNegative();
    }

    @Test
    void aDaysTemperatureIsTheMeanOfItsMinimumAndMaximum() {
        Dynamics weather = dynamics(
                "mwalusepo/mombasa-weather",
                "weather.normals={max: [14,14,14,14,14,14,14,14,14,14,14,14], min: [6,6,6,6,6,6,6,6,6,6,6,6], rain: [0,0,0,0,0,0,0,0,0,0,0,0]}");
        assertThat(weather.change(40.5, weather.initial()))
                .containsExactly(dynamics("mwalusepo/three-species-10c").change(0, weather.initial()), within(1e-9));
        assertThatThrownBy(() -> dynamics("mwalusepo/mombasa-weather", "parameters.temperature=20"))
                .hasMessageContaining("cannot stand beside");
    }
}
