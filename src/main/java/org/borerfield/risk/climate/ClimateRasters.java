package org.borerfield.risk.climate;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.borerfield.io.BadInputException;
import org.borerfield.io.GridFile;
import org.borerfield.io.MapGrid;
import org.borerfield.io.Memory;
import org.borerfield.io.Numbers;
import org.borerfield.io.RasterStack;

/** Reads one variable from a file of twelve bands or of dated months, or from twelve files. */
final class ClimateRasters {
    /** A run holds up to two climates of three variables, and about as much again in results. */
    private static final long BYTES_A_CELL = 400;

    private static final Pattern CHELSA = Pattern.compile("(?i)CHELSA_.*");
    private static final Pattern CHELSA_2_RAIN = Pattern.compile("(?i)CHELSA_(.*_)?pr_.*\\d{4}[-_]\\d{4}.*");
    private static final Pattern WORLDCLIM_1 =
            Pattern.compile("(?i)(tm(in|ax)_?|\\w\\w\\d\\dt[nx])\\d+(_\\d+)?\\.tiff?");

    /** A temperature above this is in tenths of a kelvin. */
    private static final double TENTHS_OF_KELVIN = 1500;

    private final ClimateVariable variable;
    private final ClimateOptions options;
    private final MapGrid grid;
    private final MapGrid.Window window;
    private final float[][] months = new float[ClimateVariable.MONTHS][];
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> units = new LinkedHashSet<>();

    private ClimateRasters(Path file, MapGrid grid, ClimateVariable variable, ClimateOptions options) {
        this.variable = variable;
        this.options = options;
        this.grid = grid;
        List<Double> edges = options.extent();
        window = edges.isEmpty()
                ? grid.whole()
                : grid.within(edges.get(0), edges.get(1), edges.get(2), edges.get(3))
                        .orElseThrow(() -> new BadInputException("--extent: holds no pixel of " + file + ", which has "
                                + grid + ". Give WEST,SOUTH,EAST,NORTH in the map's own coordinates."));
        long cells = (long) window.columns() * window.rows();
        if (cells * BYTES_A_CELL > Memory.usable() || cells > GridFile.MAX_CELLS) {
            throw new BadInputException(file + ": its " + Numbers.brief((double) cells) + " pixels need about "
                    + Memory.size(cells * BYTES_A_CELL)
                    + " of memory, and Java may use " + Memory.size(Memory.usable())
                    + ". Take a part with --extent WEST,SOUTH,EAST,NORTH,"
                    + " or allow more, as with BORERFIELD_OPTS=-Xmx8g");
        }
    }

    static MonthlyValues read(Path file, ClimateVariable variable, ClimateOptions options) {
        try (RasterStack stack = RasterStack.open(file, variable.names())) {
            ClimateRasters reader = new ClimateRasters(file, stack.grid(), variable, options);
            stack.notes().forEach(note -> reader.notes.add(file.getFileName() + ": " + note));
            List<Path> files = stack.layers() == 1 ? MonthlyFiles.beside(file) : List.of(file);
            String layout = stack.layers() == 1 ? reader.readFiles(file, files) : reader.readLayers(file, stack);
            return new MonthlyValues(
                    variable,
                    files,
                    new Locations.Cells(reader.grid.cropped(reader.window)),
                    reader.months,
                    stack.form() + ", " + layout + ", in " + String.join(" and ", reader.units),
                    List.copyOf(reader.notes));
        }
    }

    static void requireSameGrid(Path file, MapGrid grid, Path other, MapGrid wanted) {
        if (!grid.coincidesWith(wanted)) {
            throw new BadInputException(
                    file + ": is not on the grid of " + other + ". It has " + grid + ", and that has " + wanted
                            + ". Put both in one coordinate system and on the same cells, as with: gdalwarp -r bilinear "
                            + wanted.asWarpOptions() + " in.tif out.tif");
        }
    }

    private String readFiles(Path named, List<Path> files) {
        for (int month = 0; month < months.length; month++) {
            Path file = files.get(month);
            try (RasterStack stack = RasterStack.open(file, variable.names())) {
                requireSameGrid(file, stack.grid(), named, grid);
                if (stack.layers() != 1) {
                    throw new BadInputException(file + ": has " + stack.layers()
                            + " bands, but each of twelve monthly files must have one.");
                }
                months[month] = stack.read(0, window);
            }
        }
        // The unit may rest on the values of the whole year, since a cold month alone can pass for degrees.
        double largest = largest();
        for (int month = 0; month < months.length; month++) {
            try (RasterStack stack = RasterStack.open(files.get(month), variable.names())) {
                convert(month, unit(files.get(month), stack, largest));
            }
        }
        return "12 files";
    }

    /** Several years of dated months are averaged. */
    private String readLayers(Path file, RasterStack stack) {
        List<YearMonth> dates = stack.months();
        if (dates.isEmpty() && stack.layers() != months.length) {
            throw new BadInputException(
                    file + ": has " + stack.layers() + " bands, and a climate needs 12, January to December.");
        } else if (Set.copyOf(dates).size() < dates.size()) {
            throw new BadInputException(
                    file + ": has several times in one month. Give monthly values, such as those of: cdo ymonmean");
        }
        for (int month = 0; month < months.length; month++) {
            int wanted = month;
            int[] layers = IntStream.range(0, stack.layers())
                    .filter(layer -> (dates.isEmpty() ? layer : dates.get(layer).getMonthValue() - 1) == wanted)
                    .toArray();
            if (layers.length == 0) {
                throw new BadInputException(
                        file + ": has no " + ClimateVariable.month(month) + ", and a climate needs all twelve months.");
            }
            months[month] = new float[window.columns() * window.rows()];
            for (int layer : layers) {
                float[] values = stack.read(layer, window);
                for (int cell = 0; cell < values.length; cell++) {
                    months[month][cell] += values[cell] / layers.length;
                }
            }
        }
        ClimateUnit unit = unit(file, stack, largest());
        for (int month = 0; month < months.length; month++) {
            convert(month, unit);
        }
        return stack.layers() == months.length
                ? "12 months"
                : "means of the months from " + Collections.min(dates) + " to " + Collections.max(dates);
    }

    private double largest() {
        double largest = 0;
        for (float[] month : months) {
            for (float value : month) {
                largest = Math.abs(value) > largest ? Math.abs(value) : largest;
            }
        }
        return largest;
    }

    private void convert(int month, ClimateUnit unit) {
        units.add(unit.text());
        for (int cell = 0; cell < months[month].length; cell++) {
            months[month][cell] = unit.convert(months[month][cell], month);
        }
    }

    /** The file's own unit comes first, then the user's, then that of the service whose name the file bears. */
    private ClimateUnit unit(Path file, RasterStack stack, double largest) {
        Optional<ClimateUnit> given = ClimateUnit.given(options, variable);
        String written = stack.unit();
        if (!written.isEmpty()) {
            // ERA5 writes "m" for metres a day, so that unit cannot be taken at its word.
            return ClimateUnit.parse(written, variable)
                    .filter(unit -> !written.equals("m"))
                    .or(() -> given)
                    .orElseThrow(() -> new BadInputException(
                            file + ": gives its unit as '" + written + "', which is no certain unit of a month's "
                                    + variable.words + ". Check that it is the right file. " + variable.unitAdvice()));
        }
        return given.or(() -> stack.holdsWholeNumbers()
                        ? byName(String.valueOf(file.getFileName()), largest)
                        : Optional.empty())
                .orElseGet(() -> ClimateUnit.of(variable.unit, variable));
    }

    private Optional<ClimateUnit> byName(String name, double largest) {
        if (variable == ClimateVariable.RAIN) {
            return CHELSA_2_RAIN.matcher(name).matches() ? assume("CHELSA 2", "mm/10") : Optional.empty();
        } else if (CHELSA.matcher(name).matches()
                && (largest > variable.highest || name.matches("(?i).*tm(in|ax)10.*"))) {
            return assume("CHELSA", largest > TENTHS_OF_KELVIN ? "K/10" : "°C/10");
        }
        return WORLDCLIM_1.matcher(name).matches() && largest > variable.highest
                ? assume("WorldClim 1", "°C/10")
                : Optional.empty();
    }

    private Optional<ClimateUnit> assume(String service, String unit) {
        notes.add("The " + variable.words + " is named as " + service
                + " names it, and gives no scale, so it was read in " + unit + ". If that is wrong, give "
                + variable.unitOption() + ".");
        return Optional.of(ClimateUnit.of(unit, variable));
    }
}
