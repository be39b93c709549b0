package org.borerfield.environment;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;

/** The patterns of a landscape. Each gives, for a column and a row, a position in the list of shares. */
final class Patterns {
    private Patterns() {}

    static IntBinaryOperator of(LandscapeKeys keys, double[] shares, int width, int height) {
        int size = keys.size();
        return switch (keys.pattern()) {
            case UNIFORM, BORDER -> blocks(shares, 1, width, height);
            case BLOCKS -> blocks(shares, size, width, height);
            case STRIPS -> {
                int[] round = inRuns(shares, size);
                yield (x, y) -> round[x % size];
            }
            case PLOTS -> {
                int[] cells = inRuns(shares, width * height);
                yield (x, y) -> cells[y * width + x];
            }
            case MOSAIC -> {
                int across = (width + size - 1) / size;
                int[] patches = inRuns(shares, across * ((height + size - 1) / size));
                ArraySampler.shuffle(new SplitMix64(keys.seed()), patches);
                yield (x, y) -> patches[y / size * across + x / size];
            }
        };
    }

    /** The height of the bands in which all of a pattern's rows are the same. */
    static int rowsAlike(LandscapeKeys keys) {
        return switch (keys.pattern()) {
            case BLOCKS, MOSAIC, STRIPS -> keys.size();
            case UNIFORM, BORDER, PLOTS -> 1;
        };
    }

    /** That many places, filled by one host after another in proportion to their shares. */
    private static int[] inRuns(double[] shares, int places) {
        int[] hosts = new int[places];
        double total = Arrays.stream(shares).sum();
        double reached = 0;
        int from = 0;
        for (int host = 0; host < shares.length; host++) {
            reached += shares[host];
            int to = (int) Math.min(places, Math.round(places * reached / total));
            Arrays.fill(hosts, from, to, host);
            from = to;
        }
        return hosts;
    }

    /** Deals blocks to whichever host is furthest below its share, turning at each row's end to avoid stripes. */
    private static IntBinaryOperator blocks(double[] shares, int size, int width, int height) {
        if (shares.length == 1) {
            return (x, y) -> 0;
        }
        int across = (width + size - 1) / size;
        int[] dealt = new int[across * ((height + size - 1) / size)];
        double total = Arrays.stream(shares).sum();
        double[] owed = new double[shares.length];
        for (int block = 0; block < dealt.length; block++) {
            for (int host = 0; host < shares.length; host++) {
                owed[host] += shares[host] / total;
            }
            for (int host = 1; host < shares.length; host++) {
                dealt[block] = owed[host] > owed[dealt[block]] ? host : dealt[block];
            }
            owed[dealt[block]]--;
        }
        return (x, y) -> dealt[y / size * across + ((y / size) % 2 == 0 ? x / size : across - 1 - x / size)];
    }
}
