package org.borerfield.experiment.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;

/** Morris's paths on a grid of four levels: each starts at random, then moves every factor once, by two levels. */
public record MorrisPaths(int factors, int paths, long seed) implements Sample {
    private static final int LEVELS = 4;

    @Override
    public int size() {
        return paths * (factors + 1);
    }

    @Override
    public double[] at(int index) {
        UniformRandomProvider random = Streams.of(seed, 2L * (index / (factors + 1)));
        int[] level =
                IntStream.generate(() -> random.nextInt(LEVELS)).limit(factors).toArray();
        int[] order = order(index);
        for (int move = 0; move < index % (factors + 1); move++) {
            level[order[move]] = (level[order[move]] + LEVELS / 2) % LEVELS;
        }
        return Arrays.stream(level).mapToDouble(at -> at / (LEVELS - 1.0)).toArray();
    }

    /** The factor that moved to reach a point; -1 at the start of a path. */
    public int moved(int index) {
        int step = index % (factors + 1);
        return step == 0 ? -1 : order(index)[step - 1];
    }

    private int[] order(int index) {
        int[] order = PermutationSampler.natural(factors);
        PermutationSampler.shuffle(Streams.of(seed, 2L * (index / (factors + 1)) + 1), order);
        return order;
    }

    @Override
    public String role(int index, List<String> names) {
        int moved = moved(index);
        return moved < 0 ? "start" : "move " + names.get(moved);
    }
}
