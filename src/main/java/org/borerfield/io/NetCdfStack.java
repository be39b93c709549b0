package org.borerfield.io;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A variable of a NetCDF-4 file on a regular grid, or the bands that GDAL writes as Band1, Band2 and so on. */
final class NetCdfStack implements RasterStack {
    private static final Pattern EAST = Pattern.compile("(?i)lon|longitude|x|easting");
    private static final Pattern NORTH = Pattern.compile("(?i)lat|latitude|y|northing");
    private static final Pattern BAND = Pattern.compile("Band\\d{1,4}");

    /** NetCDF fills real numbers with about 1e37 unless it is told otherwise. */
    private static final double UNWRITTEN = 1e36;

    /** Reading holds the bytes and then the numbers, which may be twice as wide. */
    private static final int COPIES = 3;

    static {
        // jHDF's logging would otherwise warn that it has nowhere to go.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }

    private final Path file;
    private final HdfFile hdf;
    private final List<Dataset> all;
    private final List<Dataset> bands;
    private final Axis east;
    private final Axis north;

    /** The position of the axis along which the layers lie; -1 if each layer is a variable. */
    private final int time;

    private final List<YearMonth> months;
    private final MapGrid grid;
    private final List<String> notes = new ArrayList<>();

    /** The cells of the variable that was last read, by its name. */
    private Map<String, Object> unpacked = Map.of();

    /** One of the map's two axes: its position among the variable's, and its evenly spaced middles. */
    private record Axis(int position, double first, double step, int size) {
        double lowest() {
            return Math.min(first, first + step * (size - 1)) - Math.abs(step) / 2;
        }

        double highest() {
            return Math.max(first, first + step * (size - 1)) + Math.abs(step) / 2;
        }
    }

    private NetCdfStack(Path file, HdfFile hdf, List<String> wanted) {
        this.file = file;
        this.hdf = hdf;
        all = hdf.getChildren().values().stream()
                .filter(Dataset.class::isInstance)
                .map(Dataset.class::cast)
                .toList();
        bands = choose(wanted);
        List<Dataset> axes = axes(bands.get(0));
        east = axis(axes, EAST);
        north = axis(axes, NORTH);
        int[] sizes = bands.get(0).getDimensions();
        int[] others = IntStream.range(0, sizes.length)
                .filter(i -> i != east.position() && i != north.position() && sizes[i] > 1)
                .toArray();
        if (others.length > 1) {
            throw refuse("'" + bands.get(0).getName()
                    + "' has more axes than time and the map's two. Keep one level or member of it.");
        }
        time = others.length == 0 ? -1 : others[0];
        months = time < 0 ? List.of() : months(axes.get(time));
        grid = locate(axes.get(east.position()));
    }

    static boolean matches(String start) {
        return start.startsWith("HDF\r\n") || start.matches("(?s)CDF[\\x01\\x02\\x05].*");
    }

    static NetCdfStack open(Path file, List<String> wanted) {
        if (TextFile.start(file).startsWith("CDF")) {
            throw new BadInputException(
                    file
                            + ": is classic NetCDF, and only NetCDF-4 can be read. Convert it with: nccopy -k nc4 in.nc out.nc");
        }
        HdfFile hdf = null;
        try {
            hdf = new HdfFile(file);
            return new NetCdfStack(file, hdf, wanted);
        } catch (RuntimeException e) {
            if (hdf != null) {
                hdf.close();
            }
            throw e instanceof BadInputException refusal ? refusal : damaged(file, e);
        }
    }

    private static BadInputException damaged(Path file, Throwable cause) {
        return new BadInputException(
                file + ": this NetCDF file is damaged, cut short, or packed in a way that cannot be read."
                        + " Download it again, or rewrite it with: nccopy -k nc4 -d 1 in.nc out.nc",
                cause);
    }

    private BadInputException refuse(String problemAndFix) {
        return new BadInputException(file + ": " + problemAndFix);
    }

    private List<Dataset> choose(List<String> wanted) {
        List<Dataset> maps = all.stream()
                .filter(one -> one.getDimensions().length > 1
                        && axes(one).stream().anyMatch(axis -> is(axis, EAST))
                        && axes(one).stream().anyMatch(axis -> is(axis, NORTH)))
                .toList();
        List<Dataset> named = maps.stream()
                .filter(one -> wanted.contains(one.getName().toLowerCase(Locale.ROOT)))
                .toList();
        if (named.size() == 1 || maps.size() == 1) {
            return named.size() == 1 ? named : maps;
        } else if (!maps.isEmpty()
                && maps.stream().allMatch(one -> BAND.matcher(one.getName()).matches())) {
            return maps.stream()
                    .sorted(Comparator.comparingInt(
                            one -> Integer.parseInt(one.getName().substring(4))))
                    .toList();
        }
        throw refuse(
                maps.isEmpty()
                        ? "has no variable on axes of longitude and latitude, or of x and y. Export it as a GeoTIFF."
                        : "has the variables "
                                + maps.stream().map(Dataset::getName).sorted().collect(Collectors.joining(", "))
                                + ", and just one must be called " + String.join(" or ", wanted)
                                + ". Save that one in a file of its own.");
    }

    /** The variables that hold the coordinates of each of its dimensions. */
    private List<Dataset> axes(Dataset variable) {
        Attribute list = variable.getAttribute("DIMENSION_LIST");
        return list == null
                ? List.of()
                : Arrays.stream((Object[]) list.getData())
                        .map(references -> all.stream()
                                .filter(one -> one.getAddress() == Array.getLong(references, 0))
                                .findFirst()
                                .orElseThrow())
                        .toList();
    }

    private static boolean is(Dataset axis, Pattern names) {
        return names.matcher(axis.getName()).matches();
    }

    private Axis axis(List<Dataset> axes, Pattern names) {
        Dataset found =
                axes.stream().filter(axis -> is(axis, names)).findFirst().orElseThrow();
        double[] values = found.isEmpty() ? new double[0] : NetCdfAttributes.doubles(found.getDataFlat());
        double step = values.length < 2 ? 0 : (values[values.length - 1] - values[0]) / (values.length - 1);
        if (step == 0
                || !IntStream.range(0, values.length)
                        .allMatch(i -> Math.abs(values[i] - values[0] - i * step) < 0.02 * Math.abs(step))) {
            throw refuse("the values of '" + found.getName()
                    + "' are not two or more, evenly spaced. Put it on a regular grid, as gdalwarp does.");
        }
        return new Axis(axes.indexOf(found), values[0], step, values.length);
    }

    private List<YearMonth> months(Dataset axis) {
        double[] values = axis.isEmpty() ? new double[0] : NetCdfAttributes.doubles(axis.getDataFlat());
        String unit = NetCdfAttributes.text(axis, "units");
        List<YearMonth> dated = NetCdfTimes.months(values, unit, NetCdfAttributes.text(axis, "calendar"));
        if (!dated.isEmpty() || values.length == 0) {
            return dated;
        } else if (unit.contains("since")) {
            throw refuse("its times are in " + Cells.quoted(unit)
                    + ", which is not understood. Give them in days since a date.");
        }
        // Plain numbers from 1 to 12 are the months themselves, in whatever order.
        return Arrays.stream(values).allMatch(value -> value >= 1 && value <= 12 && value == Math.rint(value))
                ? Arrays.stream(values)
                        .mapToObj(value -> YearMonth.of(2001, (int) value))
                        .toList()
                : List.of();
    }

    private MapGrid locate(Dataset eastAxis) {
        String mapping = NetCdfAttributes.text(bands.get(0), "grid_mapping");
        String text = all.stream()
                .filter(one -> one.getName().equals(mapping))
                .flatMap(one -> Stream.of("crs_wkt", "spatial_ref").map(name -> NetCdfAttributes.text(one, name)))
                .filter(one -> !one.isEmpty())
                .findFirst()
                .orElse("");
        Optional<CoordinateSystem> named = text.isEmpty() ? Optional.empty() : ProjectionText.read(text);
        boolean degrees = named.map(CoordinateSystem::geographic)
                .orElse(eastAxis.getName().toLowerCase(Locale.ROOT).startsWith("lon")
                        || NetCdfAttributes.text(eastAxis, "units").startsWith("degree"));
        if (!degrees && named.isEmpty()) {
            notes.add("The map names no coordinate system that is understood, so its place on the Earth is not known.");
        }
        GeoTiffWriter writer = degrees && (text.isEmpty() || text.matches("(?s).*WGS.?(19)?84.*"))
                ? GeoTiffWriter.inDegrees()
                : GeoTiffWriter.inSystem(text);
        return new MapGrid(
                east.lowest(),
                north.highest(),
                Math.abs(east.step()),
                Math.abs(north.step()),
                east.size(),
                north.size(),
                degrees ? CoordinateSystem.DEGREES : named.orElse(null),
                writer);
    }

    @Override
    public String form() {
        return "NetCDF-4" + (bands.size() == 1 ? ", variable " + bands.get(0).getName() : "");
    }

    @Override
    public MapGrid grid() {
        return grid;
    }

    @Override
    public int layers() {
        return time < 0 ? bands.size() : bands.get(0).getDimensions()[time];
    }

    @Override
    public List<YearMonth> months() {
        return months;
    }

    @Override
    public String unit() {
        return NetCdfAttributes.text(bands.get(0), "units");
    }

    @Override
    public boolean holdsWholeNumbers() {
        Dataset variable = bands.get(0);
        return variable.getJavaType() != float.class
                && variable.getJavaType() != double.class
                && variable.getAttribute("scale_factor") == null
                && variable.getAttribute("add_offset") == null;
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public float[] read(int layer, MapGrid.Window window) {
        Dataset variable = bands.get(time < 0 ? layer : 0);
        int[] sizes = variable.getDimensions();
        int start = time < 0 ? 0 : layer * stride(sizes, time);
        int eastStride = stride(sizes, east.position());
        int northStride = stride(sizes, north.position());
        DoubleUnaryOperator unpack = unpacking(variable);
        float[] values = new float[window.columns() * window.rows()];
        try {
            Object cells = cells(variable);
            for (int row = 0; row < window.rows(); row++) {
                int y = north.step() < 0 ? window.top() + row : north.size() - 1 - window.top() - row;
                for (int column = 0; column < window.columns(); column++) {
                    int x = east.step() > 0 ? window.left() + column : east.size() - 1 - window.left() - column;
                    values[row * window.columns() + column] = (float)
                            unpack.applyAsDouble(Array.getDouble(cells, start + x * eastStride + y * northStride));
                }
            }
        } catch (RuntimeException | LinkageError e) {
            throw e instanceof BadInputException refusal ? refusal : damaged(file, e);
        }
        return values;
    }

    private static int stride(int[] sizes, int axis) {
        return Arrays.stream(sizes).skip(axis + 1L).reduce(1, (product, size) -> product * size);
    }

    /** A variable is read whole, since jHDF gives wrong values for some slices of one that is stored in chunks. */
    private Object cells(Dataset variable) {
        if (!unpacked.containsKey(variable.getName())) {
            long bytes = variable.getSizeInBytes();
            if (COPIES * bytes > Memory.usable() || bytes >= Integer.MAX_VALUE) {
                throw refuse("'" + variable.getName() + "' unpacks to " + Memory.size(bytes)
                        + ", which is too much to read at once."
                        + " Cut out your region first, as with: cdo sellonlatbox,WEST,EAST,SOUTH,NORTH in.nc out.nc");
            }
            unpacked = Map.of(variable.getName(), variable.getDataFlat());
        }
        return Objects.requireNonNull(unpacked.get(variable.getName()));
    }

    private static DoubleUnaryOperator unpacking(Dataset variable) {
        double fill = NetCdfAttributes.number(variable, "_FillValue", Double.NaN);
        double missing = NetCdfAttributes.number(variable, "missing_value", Double.NaN);
        double scale = NetCdfAttributes.number(variable, "scale_factor", 1);
        double offset = NetCdfAttributes.number(variable, "add_offset", 0);
        // A missing value is often written with more digits than the cells have.
        return raw -> raw == fill || (float) raw == (float) missing || !(Math.abs(raw) < UNWRITTEN)
                ? Double.NaN
                : raw * scale + offset;
    }

    @Override
    public void close() {
        hdf.close();
    }
}
