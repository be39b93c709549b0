package org.borerfield.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A grid's corner and cell with its coordinate system, which give the size of a cell on the ground anywhere in it. */
final class MapFrame {
    private final Georeference corner;
    private final int height;
    private final @Nullable CoordinateSystem system;
    private final List<String> notes = new ArrayList<>();

    /** For a picture that says nothing of its place. */
    MapFrame(int height) {
        corner = new Georeference(0, 0, 1, 1, false);
        this.height = height;
        system = null;
        notes.add("The map has no coordinates, in itself or in a world file, so the size of its cells is not known.");
    }

    /** Only the numbers of {@code corner} count. */
    MapFrame(Georeference corner, int width, int height, Optional<CoordinateSystem> named, Path file) {
        this.corner = corner;
        this.height = height;
        // A field drawn from 0, 0 is not in the Gulf of Guinea.
        boolean couldBeDegrees = corner.cellWidth() < 1
                && Math.abs(corner.west()) <= 360
                && corner.south() >= -90.5
                && corner.south() + height * corner.cellHeight() <= 90.5
                && (corner.west() != 0 || corner.south() != 0);
        CoordinateSystem used = named.orElse(
                couldBeDegrees && corner.cellWidth() < 0.1 ? CoordinateSystem.DEGREES : CoordinateSystem.METRES);
        system = used;
        Optional<Path> unread = Companions.projection(file).filter(unused -> named.isEmpty());
        if (unread.isPresent() || (named.isEmpty() && couldBeDegrees)) {
            notes.add(
                    unread.map(one -> one.getFileName() + " is not understood").orElse("The map names no unit")
                            + ", so its coordinates were taken as " + (used.geographic() ? "degrees" : "metres")
                            + ". If they are not, export it from your GIS with a .prj file.");
        }
        double[] scale = scale(used, 0, 0, width, height);
        if (scale == null) {
            notes.add("The map's coordinates lie outside its own coordinate system, so "
                    + (used.geographic()
                            ? "the size of its cells is not known"
                            : "its projection is taken as true to scale")
                    + ". Check the system in your GIS.");
        }
    }

    private double @Nullable [] scale(CoordinateSystem used, int x, int y, int columns, int rows) {
        return used.scaleAt(
                corner.west() + (x + columns / 2.0) * corner.cellWidth(),
                corner.south() + (height - y - rows / 2.0) * corner.cellHeight());
    }

    /** Of a rectangle of cells, with the scale at its centre. */
    Georeference window(int x, int y, int columns, int rows) {
        if (system == null) {
            return corner.moved(x, height - y - rows);
        }
        double plain = system.geographic() ? Double.NaN : system.unit();
        double[] scale = Objects.requireNonNullElse(scale(system, x, y, columns, rows), new double[] {plain, plain});
        return new Georeference(
                        corner.west(),
                        corner.south(),
                        corner.cellWidth(),
                        corner.cellHeight(),
                        plain == 1,
                        scale[0],
                        scale[1])
                .moved(x, height - y - rows);
    }

    /** Null if the map has no coordinates. */
    @Nullable
    CoordinateSystem system() {
        return system;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
