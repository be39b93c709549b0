package org.borerfield.experiment.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SampleTest {
    private static void assertInCube(Sample sample) {
        assertThat(IntStream.range(0, sample.size()).mapToObj(sample::at).flatMapToDouble(Arrays::stream))
                .allMatch(position -> position >= 0 && position <= 1);
    }

    @Property(seed = "1", tries = 40)
    void aHypercubeUsesEachSliceOnce(
            @ForAll @IntRange(min = 1, max = 5) int factors,
            @ForAll @IntRange(min = 2, max = 300) int size,
            @ForAll long seed) {
        Hypercube cube = new Hypercube(factors, size, seed);
        assertInCube(cube);
        for (int i = 0; i < factors; i++) {
            int factor = i;
            assertThat(IntStream.range(0, size)
                            .map(point -> (int) (cube.at(point)[factor] * size))
                            .sorted()
                            .toArray())
                    .isEqualTo(IntStream.range(0, size).toArray());
        }
    }

    /** A correlation of 2,000 independent pairs passes 0.08 once in 3,000 times, so this cries wolf once in 300. */
    @Test
    void aHypercubesFactorsAreUnrelated() {
        Hypercube cube = new Hypercube(5, 2000, 1);
        double[][] matrix = new org.apache.commons.math3.stat.correlation.PearsonsCorrelation(
                        IntStream.range(0, 2000).mapToObj(cube::at).toArray(double[][]::new))
                .getCorrelationMatrix()
                .getData();
        for (int i = 0; i < 5; i++) {
            assertThat(Arrays.stream(matrix[i], 0, i)).allMatch(r -> Math.abs(r) < 0.08);
        }
    }

    @Property(seed = "1", tries = 40)
    void aMorrisPathMovesEachFactorOnceAndStaysInBounds(
            @ForAll @IntRange(min = 1, max = 8) int factors, @ForAll long seed) {
        MorrisPaths paths = new MorrisPaths(factors, 5, seed);
        assertInCube(paths);
        for (int start = 0; start < paths.size(); start += factors + 1) {
            Set<Integer> moved = new HashSet<>();
            for (int point = start + 1; point <= start + factors; point++) {
                moved.add(paths.moved(point));
                for (int factor = 0; factor < factors; factor++) {
                    assertThat(Math.abs(paths.at(point)[factor] - paths.at(point - 1)[factor]))
                            .isCloseTo(factor == paths.moved(point) ? 2.0 / 3 : 0, within(1e-12));
                }
            }
            assertThat(moved).hasSize(factors);
        }
    }

    @Property(seed = "1", tries = 10)
    void sobolsGroupsStayInBounds(@ForAll @IntRange(min = 1, max = 6) int factors, @ForAll long seed) {
        assertInCube(new SobolGroups(factors, 33, seed));
    }

    @Property(seed = "1", tries = 300)
    void everyPositionGivesAValueWithinTheBounds(
            @ForAll @IntRange(min = 1, max = 1000) int from,
            @ForAll @IntRange(min = 1, max = 1000) int width,
            @ForAll boolean log,
            @ForAll boolean whole,
            @ForAll @DoubleRange(max = 1) double position) {
        double scale = whole ? 1 : 1 / 7e3;
        org.borerfield.experiment.plan.Range range =
                new org.borerfield.experiment.plan.Range(from * scale, (from + width) * scale, log, whole);
        double value = range.at(position);
        assertThat(value).isBetween(range.from(), range.to());
        assertThat(range.at(range.position(value))).isCloseTo(value, withinPercentage(1e-8));
        assertThat(!whole || value == Math.rint(value)).isTrue();
    }
}
