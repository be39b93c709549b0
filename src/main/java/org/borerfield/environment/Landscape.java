package org.borerfield.environment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.borerfield.io.Georeference;
import org.borerfield.io.Memory;
import org.borerfield.io.Numbers;
import org.borerfield.io.Spelling;
import org.borerfield.scenario.Scenario;

/** A rectangle of cells, each with one host plant or none. Immutable. */
public final class Landscape {
    /** The host name of a cell with no plant. */
    public static final String NONE = "none";

    private static final int MAX_HOSTS = 100;
    /** Heap that a cell takes while a landscape and its grid are built. */
    private static final int CELL_BYTES = 16;

    private final int width;
    private final int height;
    private final Georeference place;
    private final double cellSize;
    private final List<String> hosts;
    private final int[] plants;
    private final byte[] cells;

    /** Keeps those of the {@code known} hosts that occur; in {@code cells}, one past the last known host is bare. */
    private Landscape(int width, int height, Georeference place, List<String> known, byte[] cells, Scenario scenario) {
        cellSize = place.groundSize().orElse(scenario.settings().field().cellSize());
        this.width = width;
        this.height = height;
        this.place = place;
        this.cells = cells;
        int[] counts = new int[known.size() + 1];
        for (int y = 0, alike; y < height; y += alike) {
            alike = rowsAlike(y);
            for (int x = 0; x < width; x++) {
                counts[cells[y * width + x]] += alike;
            }
        }
        int[] present = IntStream.range(0, known.size())
                .filter(host -> counts[host] > 0)
                .toArray();
        hosts = Arrays.stream(present).mapToObj(known::get).toList();
        plants = IntStream.concat(Arrays.stream(present), IntStream.of(known.size()))
                .map(host -> counts[host])
                .toArray();
        byte[] renumbered = new byte[counts.length];
        Arrays.fill(renumbered, (byte) present.length);
        for (int i = 0; i < present.length; i++) {
            renumbered[present[i]] = (byte) i;
        }
        // Numbers change only if a host is absent.
        for (int i = 0; present.length < known.size() && i < cells.length; i++) {
            cells[i] = renumbered[cells[i]];
        }
    }

    /** How many rows from this one on are the same; in a pattern most rows repeat the one above. */
    private int rowsAlike(int y) {
        int differs = Arrays.mismatch(cells, y * width, (height - 1) * width, cells, (y + 1) * width, height * width);
        return differs < 0 ? height - y : 1 + differs / width;
    }

    /** The same plant in every cell. */
    public static Landscape uniform(int width, int height, Scenario scenario) {
        return new Landscape(
                width, height, plain(scenario), List.of("plant"), blank(width, height, scenario), scenario);
    }

    /**
     * Lays out the scenario's {@code landscape}. A file brings its own size.
     *
     * @param usual the hosts of a pattern that names none; also the only host names allowed
     */
    public static Landscape of(
            LandscapeKeys keys, List<LandscapeKeys.Share> usual, int width, int height, Scenario scenario) {
        return perhapsBare(keys, usual, width, height, scenario).requirePlants(keys, scenario);
    }

    /** Refuses a landscape with no plants at all. */
    public Landscape requirePlants(LandscapeKeys keys, Scenario scenario) {
        if (hosts().isEmpty()) {
            throw scenario.refuse(
                    keys.file() == null ? "landscape.hosts" : "landscape.classes",
                    "leaves no plants at all; give some cells a host");
        }
        return this;
    }

    /** As {@link #of}, for a caller that may add plants of its own. */
    public static Landscape perhapsBare(
            LandscapeKeys keys, List<LandscapeKeys.Share> usual, int width, int height, Scenario scenario) {
        List<String> known = usual.stream().map(LandscapeKeys.Share::host).toList();
        if (known.size() > MAX_HOSTS || known.contains(NONE) || known.contains("all")) {
            throw scenario.refuse(
                    "parameters.hosts",
                    "at most " + MAX_HOSTS + " hosts are allowed, and none may be named 'none' or 'all'");
        }
        Painter painter = new Painter(keys, known, scenario);
        Path file = keys.file();
        if (file == null) {
            return painter.paint(
                    painter.pattern(usual, width, height), Patterns.rowsAlike(keys), width, height, plain(scenario));
        }
        keys.classes().forEach((code, host) -> painter.index(host, "landscape.classes." + code));
        LandUse land = LandUse.read(file, keys.classes(), keys.window(), scenario);
        return painter.paint(
                (x, y) -> painter.index(Objects.requireNonNullElse(land.host(x, y), NONE), "landscape.classes"),
                1,
                land.width(),
                land.height(),
                land.georeference());
    }

    private static Georeference plain(Scenario scenario) {
        return new Georeference(scenario.settings().field().cellSize());
    }

    private static void refuseIfTooLarge(int width, int height, Scenario scenario) {
        long needed = (long) width * height * CELL_BYTES;
        if (needed > Runtime.getRuntime().maxMemory() / 2) {
            throw scenario.refuse(
                    "field.width", "a field of " + width + " × " + height + " cells " + Memory.shortfall(2 * needed));
        }
    }

    private static byte[] blank(int width, int height, Scenario scenario) {
        refuseIfTooLarge(width, height, scenario);
        return new byte[width * height];
    }

    private record Painter(LandscapeKeys keys, List<String> known, Scenario scenario) {
        int index(String host, String key) {
            int index = host.equals(NONE) ? known.size() : known.indexOf(host);
            if (index < 0) {
                throw scenario.refuse(
                        key, "'" + host + "' is not among parameters.hosts. " + Spelling.hint(host, known));
            }
            return index;
        }

        IntBinaryOperator pattern(List<LandscapeKeys.Share> usual, int width, int height) {
            List<LandscapeKeys.Share> shares = keys.hosts().isEmpty() ? usual : keys.hosts();
            double[] weights =
                    shares.stream().mapToDouble(LandscapeKeys.Share::share).toArray();
            if (Arrays.stream(weights).sum() <= 0) {
                throw scenario.refuse(
                        "landscape.hosts", "needs a host with a share above 0, such as [{host: maize, share: 1}]");
            }
            int[] hosts = IntStream.range(0, shares.size())
                    .map(i -> index(shares.get(i).host(), "landscape.hosts." + i + ".host"))
                    .toArray();
            refuseIfTooLarge(width, height, scenario);
            IntBinaryOperator pattern = Patterns.of(keys, weights, width, height);
            return (x, y) -> hosts[pattern.applyAsInt(x, y)];
        }

        /** The ground is the same in each band of {@code rowsAlike} rows. */
        Landscape paint(IntBinaryOperator ground, int rowsAlike, int width, int height, Georeference place) {
            LandscapeKeys.Border border = keys.border();
            int belt = border == null ? 0 : border.width();
            int beltHost = border == null ? 0 : index(border.host(), "landscape.border.host");
            byte[] cells = blank(width, height, scenario);
            for (int y = 0; y < height; y++) {
                if (y > belt && y < height - belt && y % rowsAlike != 0) {
                    System.arraycopy(cells, (y - 1) * width, cells, y * width, width);
                    continue;
                }
                for (int x = 0; x < width; x++) {
                    boolean inBelt = Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y)) < belt;
                    cells[y * width + x] = (byte) (inBelt ? beltHost : ground.applyAsInt(x, y));
                }
            }
            for (int i = 0; i < keys.patches().size(); i++) {
                LandscapeKeys.Patch patch = keys.patches().get(i);
                if (patch.x() + patch.width() > width || patch.y() + patch.height() > height) {
                    throw scenario.refuse(
                            "landscape.patches." + i,
                            "reaches beyond the field of " + width + " × " + height + " cells; move it or shrink it");
                }
                byte host = (byte) index(patch.host(), "landscape.patches." + i + ".host");
                for (int y = patch.y(); y < patch.y() + patch.height(); y++) {
                    Arrays.fill(cells, y * width + patch.x(), y * width + patch.x() + patch.width(), host);
                }
            }
            return new Landscape(width, height, place, known, cells, scenario);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The side of a cell, in metres. */
    public double cellSize() {
        return cellSize;
    }

    /** How a land-use file was understood; nothing for a pattern. */
    public List<String> notes(LandscapeKeys keys) {
        Path file = keys.file();
        if (file == null) {
            return List.of();
        }
        List<String> notes = new ArrayList<>(LandUse.notes(file, keys.window()));
        notes.add(
                0,
                "The landscape file gives the field: " + width + " × " + height + " cells of "
                        + Numbers.brief(cellSize) + " m"
                        + (place.groundSize().isPresent()
                                ? "."
                                : "; it gives no cell size, so field.cell_size is used."));
        return notes;
    }

    /** Where the cells lie on the map, for exported grids. */
    public Georeference place() {
        return place;
    }

    /** The hosts that occur. */
    public List<String> hosts() {
        return hosts;
    }

    /** An index into {@link #hosts}; one past the last is bare ground. */
    public int host(int x, int y) {
        return cells[y * width + x];
    }

    /** A host's share of the plants; 0 if it does not occur. */
    public double share(String host) {
        return hosts.contains(host)
                ? plants[hosts.indexOf(host)] / (double) (width * height - plants[hosts.size()])
                : 0;
    }

    /** The number of cells with that host, or of bare cells. */
    public int plants(int host) {
        return plants[host];
    }
}
