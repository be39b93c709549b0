package org.borerfield.stats.community;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.borerfield.stats.Figure;

/** Niche breadth and overlap, from the use that a species makes of each resource. */
public final class Niche {
    private Niche() {}

    /** Levins' B = 1 / sum of p²: from 1 for a specialist to the number of resources. */
    public static Figure breadth(double... use) {
        double total = Arrays.stream(use).sum();
        return Figure.unless(total == 0, "the species was not found", () -> total * total / product(use, use));
    }

    /** (B - 1) / (n - 1), from 0 to 1. */
    public static Figure standardBreadth(double... use) {
        return breadth(use)
                .then(b ->
                        Figure.unless(use.length < 2, "there is only one resource", () -> (b - 1) / (use.length - 1)));
    }

    /** Pianka's overlap: 0 for no resource in common, 1 for the same use of all. */
    public static Figure overlap(double[] first, double[] second) {
        double scale = Math.sqrt(product(first, first) * product(second, second));
        return Figure.unless(scale == 0, "one of the species was not found", () -> product(first, second) / scale);
    }

    private static double product(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
