package org.borerfield.stats.community;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table of sites by species. For niches, a site is a resource, such as a host plant. Immutable. */
public final class Abundances {
    private final List<String> sites;
    private final List<String> species;
    private final double[][] counts;

    /** {@code counts[site][species]}, none negative. */
    public Abundances(List<String> sites, List<String> species, double[][] counts) {
        this.sites = List.copyOf(sites);
        this.species = List.copyOf(species);
        this.counts = Arrays.stream(counts).map(double[]::clone).toArray(double[][]::new);
        if (counts.length != sites.size()
                || Arrays.stream(counts)
                        .anyMatch(row -> row.length != species.size()
                                || !Arrays.stream(row).allMatch(n -> n >= 0))) {
            throw new IllegalArgumentException("each site needs a count, 0 or more, of each species");
        }
    }

    public List<String> sites() {
        return sites;
    }

    public List<String> species() {
        return species;
    }

    /** The count of each species at a site. */
    public double[] at(int site) {
        return counts[site].clone();
    }

    /** The count of a species at each site. */
    public double[] of(int oneSpecies) {
        return Arrays.stream(counts).mapToDouble(row -> row[oneSpecies]).toArray();
    }

    /** The count of each species over all sites. */
    public double[] pooled() {
        return IntStream.range(0, species.size())
                .mapToDouble(s -> Arrays.stream(of(s)).sum())
                .toArray();
    }

    /** With sites and species changing places. */
    public Abundances transposed() {
        return new Abundances(
                species,
                sites,
                IntStream.range(0, species.size()).mapToObj(this::of).toArray(double[][]::new));
    }
}
