package org.borerfield.stats.scouting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.borerfield.stats.Counts;
import org.borerfield.stats.community.Abundances;

/** The insects on every plant of a field at one moment. It keeps copies, so scouting cannot change a run. */
public final class PlantCounts {
    /** The host number of a cell that holds no plant. */
    public static final int NO_PLANT = -1;

    final int width;
    final int height;
    private final List<String> hosts;
    private final int[] hostOfCell;
    private final Map<String, int[]> counts = new LinkedHashMap<>();

    /**
     * Cells run row by row from the north-west corner.
     *
     * @param hostOfCell for each cell its place in {@code hosts}, or {@link #NO_PLANT}
     * @param counts for each species, the number in each cell; those in cells without a plant are never seen
     */
    public PlantCounts(int width, int height, List<String> hosts, int[] hostOfCell, Map<String, int[]> counts) {
        this.width = width;
        this.height = height;
        this.hosts = List.copyOf(hosts);
        this.hostOfCell = hostOfCell.clone();
        counts.forEach((species, cells) -> this.counts.put(species, cells.clone()));
        if (hostOfCell.length != (long) width * height
                || counts.values().stream().anyMatch(cells -> cells.length != hostOfCell.length)) {
            throw new IllegalArgumentException(
                    "each array needs a value for each of the " + width + " by " + height + " cells");
        }
    }

    public List<String> species() {
        return List.copyOf(counts.keySet());
    }

    public int plants() {
        return (int) plantCells().count();
    }

    /** The true counts of some species together, over all plants; empty if there is no plant. */
    public Optional<Counts> truth(List<String> species) {
        int[] together = together(species);
        double[] frequencies =
                new double[plantCells().map(cell -> together[cell]).max().orElse(-1) + 1];
        plantCells().forEach(cell -> frequencies[together[cell]]++);
        return frequencies.length == 0
                ? Optional.empty()
                : Optional.of(Counts.of(
                        IntStream.range(0, frequencies.length).asDoubleStream().toArray(), frequencies));
    }

    /** The number of each species on each kind of host that has a plant standing. */
    public Abundances byHost() {
        List<String> species = species();
        double[][] totals = new double[hosts.size()][species.size()];
        for (int s = 0; s < species.size(); s++) {
            int column = s;
            int[] cells = cells(species.get(s));
            plantCells().forEach(cell -> totals[hostOfCell[cell]][column] += cells[cell]);
        }
        List<Integer> standing = plantCells()
                .map(cell -> hostOfCell[cell])
                .distinct()
                .sorted()
                .boxed()
                .toList();
        return new Abundances(
                standing.stream().map(hosts::get).toList(),
                species,
                standing.stream().map(host -> totals[host]).toArray(double[][]::new));
    }

    IntStream plantCells() {
        return IntStream.range(0, hostOfCell.length).filter(this::hasPlant);
    }

    boolean hasPlant(int cell) {
        return hostOfCell[cell] != NO_PLANT;
    }

    String host(int cell) {
        return hosts.get(hostOfCell[cell]);
    }

    int[] cells(String species) {
        return Objects.requireNonNull(counts.get(species), species);
    }

    int[] together(List<String> species) {
        int[] together = new int[hostOfCell.length];
        species.stream()
                .map(this::cells)
                .forEach(cells -> Arrays.setAll(together, cell -> together[cell] + cells[cell]));
        return together;
    }
}
