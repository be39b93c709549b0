package org.borerfield.stats.community;

import org.borerfield.stats.Figure;

/**
 * How alike two sites are.
 *
 * @param shared species found at both
 * @param firstOnly species found at the first only
 * @param brayCurtis the share of individuals that the two have in common; 1 minus the Bray-Curtis dissimilarity
 */
public record Similarity(int shared, int firstOnly, int secondOnly, Figure brayCurtis) {
    private static final String EMPTY = "nothing was found at either site";

    /** From the abundance of the same species at two sites. */
    public static Similarity of(double[] first, double[] second) {
        int[] found = new int[4];
        double common = 0;
        double total = 0;
        for (int s = 0; s < first.length; s++) {
            found[(first[s] > 0 ? 1 : 0) + (second[s] > 0 ? 2 : 0)]++;
            common += Math.min(first[s], second[s]);
            total += first[s] + second[s];
        }
        return new Similarity(
                found[3], found[1], found[2], total == 0 ? Figure.undefined(EMPTY) : Figure.of(2 * common / total));
    }

    /** 2a / (2a + b + c). */
    public Figure sorensen() {
        return brayCurtis.map(unused -> 2.0 * shared / (2 * shared + firstOnly + secondOnly));
    }

    /** a / (a + b + c). */
    public Figure jaccard() {
        return brayCurtis.map(unused -> (double) shared / (shared + firstOnly + secondOnly));
    }
}
