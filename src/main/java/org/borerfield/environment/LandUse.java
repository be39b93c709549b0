package org.borerfield.environment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Georeference;
import org.borerfield.io.GridFile;
import org.borerfield.io.Numbers;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Key;
import org.borerfield.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Which host plant grows in each cell, from a land-use map and a table of its classes. Immutable. */
public final class LandUse {
    private static final int MAX_CELLS = 25_000_000;
    private static final String CLASSES = "landscape.classes";
    private static final FileCache<LandUse> CACHE = new FileCache<>();
    private static final FileCache<Extent> EXTENTS = new FileCache<>();

    /** All of a map but its cells. */
    private record Extent(int width, int height, Georeference place, List<String> notes) {}

    /** The part of a map to use, in cells from its north-west corner. */
    public record Window(
            @Key(help = "columns left out on the west", unit = "cells", min = 0, otherwise = "0")
            int x,

            @Key(help = "rows left out on the north", unit = "cells", min = 0, otherwise = "0")
            int y,

            @Key(help = "width of the window", unit = "cells", min = 1)
            int width,

            @Key(help = "height of the window", unit = "cells", min = 1)
            int height) {}

    private final Window window;
    private final Georeference georeference;
    private final List<String> hosts = new ArrayList<>();
    /** A host's place in the list, counted from 1; 0 is bare ground. */
    private final char[] cells;

    private LandUse(Path file, Map<String, String> classes, @Nullable Window asked, Scenario scenario) {
        GridFile grid = GridFile.read(file);
        Window part = asked == null ? new Window(0, 0, grid.width(), grid.height()) : asked;
        check(part, grid, file, scenario);
        window = part;
        georeference = grid.georeference(part.x(), part.y(), part.width(), part.height());
        Map<Double, Integer> codes = codes(classes, hosts, scenario);
        Map<Double, Integer> unmapped = new TreeMap<>();
        char[] read = new char[part.width() * part.height()];
        grid.visit(part.x(), part.y(), part.width(), part.height(), (x, y, value) -> {
            Integer code = Double.isNaN(value) ? Integer.valueOf(0) : codes.get(value + 0.0);
            if (code != null) {
                read[(y - part.y()) * part.width() + x - part.x()] = (char) code.intValue();
            } else if (value != Math.rint(value)) {
                throw scenario.refuse(
                        "landscape.file",
                        file + " holds " + Numbers.rounded(value, 6)
                                + ", so it is not a map of classes. Reclassify it to whole numbers in your GIS.");
            } else if (unmapped.size() < 30 || unmapped.containsKey(value)) {
                unmapped.merge(value, 1, Integer::sum);
            }
        });
        cells = read;
        if (!unmapped.isEmpty()) {
            StringJoiner list = new StringJoiner(", ");
            unmapped.forEach((value, count) -> list.add("class " + Numbers.exact(value) + " (" + Numbers.brief(count)
                    + (count == 1 ? " cell)" : " cells)")));
            throw scenario.refuse(
                    CLASSES,
                    "gives no host for " + list + " of " + file
                            + ". Give each a host, or 'none' for bare ground, such as '"
                            + Numbers.exact(unmapped.keySet().iterator().next()) + ": none'.");
        }
    }

    /**
     * Reads a map, or the {@code window} of it. The {@code classes} give a host's name, or {@code none}, for each class
     * number; cells with no data are bare.
     */
    static LandUse read(Path file, Map<String, String> classes, @Nullable Window window, Scenario scenario) {
        return CACHE.get(
                file,
                List.of(Map.copyOf(classes), Optional.ofNullable(window)),
                () -> new LandUse(file, classes, window, scenario));
    }

    private static Extent extent(Path file, @Nullable Window asked) {
        return EXTENTS.get(file, Optional.ofNullable(asked), () -> {
            GridFile grid = GridFile.read(file);
            Window part = asked == null ? new Window(0, 0, grid.width(), grid.height()) : asked;
            return new Extent(
                    part.width(),
                    part.height(),
                    grid.georeference(part.x(), part.y(), part.width(), part.height()),
                    grid.notes());
        });
    }

    /**
     * The scenario with the width, height and cell size that its land-use map gives the field, in place of those that it
     * wrote or inherited. Without a map that can be read, it is the same scenario.
     */
    public static Scenario withMappedField(Scenario scenario) {
        Path file = scenario.inputs().get("landscape.file");
        Document keys = scenario.resolved();
        if (file == null || keys.get(CLASSES).isEmpty()) {
            return scenario;
        }
        int[] part = Stream.of("x", "y", "width", "height")
                .flatMap(key -> keys.get("landscape.window." + key).stream())
                .mapToInt(text -> (int) Double.parseDouble(text))
                .toArray();
        try {
            Extent extent = extent(file, part.length == 4 ? new Window(part[0], part[1], part[2], part[3]) : null);
            Map<String, Double> field =
                    new HashMap<>(Map.of("width", (double) extent.width(), "height", (double) extent.height()));
            extent.place().groundSize().ifPresent(size -> field.put("cell_size", size));
            return scenario.withField(field, "the map " + file.getFileName());
        } catch (BadInputException unreadable) {
            // Whoever lays out the landscape says why.
            return scenario;
        }
    }

    /** How the size of a map's cells was found, where it was not plain metres. */
    static List<String> notes(Path file, @Nullable Window window) {
        Extent extent = extent(file, window);
        Georeference place = extent.place();
        List<String> notes = new ArrayList<>(extent.notes());
        double east = place.cellWidth() * place.eastScale();
        double north = place.cellHeight() * place.northScale();
        if (Math.max(east / north, north / east) > 1.1) {
            notes.add("The map's cells are " + Numbers.brief(east) + " m from west to east and " + Numbers.brief(north)
                    + " m from north to south, but the field's are squares of the same area. For true distances,"
                    + " project the map to UTM in your GIS.");
        }
        return notes;
    }

    private static void check(Window part, GridFile grid, Path file, Scenario scenario) {
        if ((long) part.x() + part.width() > grid.width() || (long) part.y() + part.height() > grid.height()) {
            throw scenario.refuse(
                    "landscape.window",
                    "reaches beyond " + file + ", which is " + grid.width() + " cells wide and " + grid.height()
                            + " high. Keep x + width and y + height within those.");
        } else if ((long) part.width() * part.height() > MAX_CELLS) {
            throw scenario.refuse(
                    "landscape.window",
                    part.width() + " by " + part.height() + " cells of " + file
                            + " are beyond the limit of 25,000,000. Crop it, as in 'window: {x: 0, y: 0, width: 500, height: 500}'.");
        }
    }

    private static Map<Double, Integer> codes(Map<String, String> classes, List<String> hosts, Scenario scenario) {
        Map<Double, Integer> codes = new HashMap<>();
        classes.forEach((number, host) -> {
            if (!number.strip().matches("-?\\d{1,15}(\\.0*)?") || hosts.size() == Character.MAX_VALUE) {
                throw scenario.refuse(CLASSES + "." + number, "is not a class number. Write lines such as '1: maize'.");
            }
            if (!host.equalsIgnoreCase("none") && !hosts.contains(host)) {
                hosts.add(host);
            }
            if (codes.put(Double.parseDouble(number) + 0.0, hosts.indexOf(host) + 1) != null) {
                throw scenario.refuse(CLASSES + "." + number, "names a class a second time; keep one.");
            }
        });
        return codes;
    }

    int width() {
        return window.width();
    }

    int height() {
        return window.height();
    }

    /** The host in a cell, or null for bare ground. Row 0 is the northern one. */
    @Nullable
    String host(int x, int y) {
        int code = cells[y * width() + Objects.checkIndex(x, width())];
        return code == 0 ? null : hosts.get(code - 1);
    }

    /** Where the window lies. */
    Georeference georeference() {
        return georeference;
    }
}
