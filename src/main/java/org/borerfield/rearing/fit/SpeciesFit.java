package org.borerfield.rearing.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.borerfield.rearing.records.Cohort;
import org.borerfield.rearing.records.Female;
import org.borerfield.rearing.records.RearingData;
import org.borerfield.rearing.records.StageName;

/**
 * Every curve of a species. Each has the same number of bootstrap replicates, and replicate 0 is the estimate.
 *
 * @param stages in the order of life, with any males last
 */
public record SpeciesFit(RearingData data, List<StageFit> stages, LayingFit laying, int replicates) {
    private static final int FEWEST_FOR_MALES = 3;

    public static SpeciesFit of(RearingData data, int replicates, long seed) {
        RandomGenerator random = new Well19937c(seed);
        List<StageFit> stages = data.stages().entrySet().stream()
                .filter(stage -> stage.getValue().stream()
                                .filter(cohort -> cohort.finished() > 0)
                                .mapToDouble(Cohort::celsius)
                                .distinct()
                                .count()
                        >= FEWEST_FOR_MALES)
                .map(stage -> StageFit.of(stage.getKey(), stage.getValue(), replicates, random))
                .toList();
        return new SpeciesFit(
                data, stages, LayingFit.of(data.females(), females(stages), replicates, random), replicates);
    }

    private static StageFit females(List<StageFit> stages) {
        return stages.stream()
                .filter(stage -> stage.name().kind() == StageName.Kind.FEMALE)
                .findFirst()
                .orElseThrow();
    }

    public StageFit females() {
        return females(stages);
    }

    public List<StageFit> young() {
        return stages.stream().filter(stage -> !stage.name().isAdult()).toList();
    }

    private Stream<DoubleSummaryStatistics> spans() {
        return Stream.concat(
                stages.stream()
                        .filter(stage -> stage.name().kind() != StageName.Kind.MALE)
                        .map(stage -> stage.cohorts().stream()
                                .mapToDouble(Cohort::celsius)
                                .summaryStatistics()),
                Stream.of(data.females().stream().mapToDouble(Female::celsius).summaryStatistics()));
    }

    /** The lowest temperature from which every part of the life cycle was studied. */
    public double coldest() {
        return spans().mapToDouble(DoubleSummaryStatistics::getMin).max().orElseThrow();
    }

    /** The highest up to which every part was. */
    public double hottest() {
        return Math.max(
                coldest(),
                spans().mapToDouble(DoubleSummaryStatistics::getMax).min().orElseThrow());
    }
}
