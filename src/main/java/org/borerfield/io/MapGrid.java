package org.borerfield.io;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The cells of a map and where they lie. Columns count from the west and rows from the north, both from 0. */
public final class MapGrid {
    /** Corners that differ by less than this share of a cell are the same, since some files round them. */
    private static final double SAME = 0.01;

    private final double west;
    private final double north;
    private final double cellWidth;
    private final double cellHeight;
    private final int width;
    private final int height;
    private final @Nullable CoordinateSystem system;
    private final GeoTiffWriter writer;

    /** A rectangle of cells. */
    public record Window(int left, int top, int columns, int rows) {}

    MapGrid(
            double west,
            double north,
            double cellWidth,
            double cellHeight,
            int width,
            int height,
            @Nullable CoordinateSystem system,
            GeoTiffWriter writer) {
        this.west = west;
        this.north = north;
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
        this.width = width;
        this.height = height;
        this.system = system;
        this.writer = writer;
    }

    /** Square cells of longitude and latitude on WGS 84. */
    public static MapGrid inDegrees(double west, double north, double cell, int width, int height) {
        return new MapGrid(west, north, cell, cell, width, height, CoordinateSystem.DEGREES, GeoTiffWriter.inDegrees());
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The x of a column's western edge; add a half for its middle. */
    public double x(double column) {
        return west + column * cellWidth;
    }

    /** The y of a row's northern edge; add a half for its middle. */
    public double y(double row) {
        return north - row * cellHeight;
    }

    public boolean isInDegrees() {
        return system != null && system.geographic();
    }

    /** Of a cell's middle, in degrees; NaN if the map does not say. */
    public double latitude(int column, int row) {
        return system == null ? Double.NaN : system.degreesAt(x(column + 0.5), y(row + 0.5))[1];
    }

    /** Metres on the ground for one unit of x, and of y, at a cell; NaN if the map does not say. */
    public double[] scale(int column, int row) {
        double[] scale = system == null ? null : system.scaleAt(x(column + 0.5), y(row + 0.5));
        return scale == null ? new double[] {Double.NaN, Double.NaN} : scale;
    }

    /** Of a cell on the ground, in km²; NaN if the map does not say. */
    public double area(int column, int row) {
        double[] scale = scale(column, row);
        return cellWidth * scale[0] * cellHeight * scale[1] / 1e6;
    }

    public Window whole() {
        return new Window(0, 0, width, height);
    }

    /** The cells whose middles lie within those edges; empty if there are none. */
    public Optional<Window> within(double fromX, double fromY, double toX, double toY) {
        double left = Math.max(0, Math.ceil((fromX - west) / cellWidth - 0.5));
        double right = Math.min(width, Math.floor((toX - west) / cellWidth + 0.5));
        double top = Math.max(0, Math.ceil((north - toY) / cellHeight - 0.5));
        double bottom = Math.min(height, Math.floor((north - fromY) / cellHeight + 0.5));
        return left < right && top < bottom
                ? Optional.of(new Window((int) left, (int) top, (int) (right - left), (int) (bottom - top)))
                : Optional.empty();
    }

    public MapGrid cropped(Window window) {
        return new MapGrid(
                x(window.left()),
                y(window.top()),
                cellWidth,
                cellHeight,
                window.columns(),
                window.rows(),
                system,
                writer);
    }

    /** Whether each of its cells lies on the same ground as that of the other. */
    public boolean coincidesWith(MapGrid other) {
        return width == other.width
                && height == other.height
                && Math.abs(west - other.west) <= SAME * cellWidth
                && Math.abs(x(width) - other.x(width)) <= SAME * cellWidth
                && Math.abs(north - other.north) <= SAME * cellHeight
                && Math.abs(y(height) - other.y(height)) <= SAME * cellHeight
                && hasSystemOf(other);
    }

    /** Two systems are told apart by where they put the grid's corner on the Earth, if both can say. */
    private boolean hasSystemOf(MapGrid other) {
        if (system == null || other.system == null) {
            return true;
        }
        double[] here = system.degreesAt(west, north);
        double[] there = other.system.degreesAt(west, north);
        return isInDegrees() == other.isInDegrees()
                && !(Math.abs(here[0] - there[0]) > SAME || Math.abs(here[1] - there[1]) > SAME);
    }

    /** Passes on a GeoTIFF's name and bytes, and those of any file that goes beside it. Values go row by row; NaN is no data. */
    public void write(String name, double[] values, BiConsumer<String, byte[]> files) {
        writer.write(
                name,
                new Georeference(west, y(height), cellWidth, cellHeight, false),
                north,
                width,
                height,
                values,
                files);
    }

    /** The arguments with which gdalwarp puts another map on these cells. */
    public String asWarpOptions() {
        return "-te "
                + DoubleStream.of(west, y(height), x(width), north)
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining(" "))
                + " -ts " + width + " " + height;
    }

    @Override
    public String toString() {
        double[] corner = system == null || isInDegrees() ? null : system.degreesAt(west, north);
        return width + " × " + height + " cells of " + Numbers.rounded(cellWidth, 6) + (isInDegrees() ? "°" : "")
                + " with the north-west corner at " + Numbers.rounded(west, 7) + " and " + Numbers.rounded(north, 7)
                + (corner == null || Double.isNaN(corner[1])
                        ? ""
                        : " (longitude " + Numbers.rounded(corner[0], 4) + ", latitude " + Numbers.rounded(corner[1], 4)
                                + ")");
    }
}
