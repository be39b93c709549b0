package org.borerfield.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.borerfield.io.TableOptions.Decimal;

/** The ESRI ASCII grid, which every GIS reads and writes. */
public final class AsciiGrid implements GridFile {
    private static final List<String> KEYS = List.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");
    private static final Pattern ENTRY =
            Pattern.compile("\"?([A-Za-z_]+)\"?[\\h=:;,]+?\"?([-+.,\\w]*\\w\\.?)\"?[\\h;,]*");

    private final String text;
    private final Path file;
    private final Map<String, Double> header = new HashMap<>();
    private final int start;
    private final int width;
    private final int height;
    private final MapFrame frame;

    AsciiGrid(String text, Path file) {
        this.text = text;
        this.file = file;
        start = readHeader();
        double columns = size("ncols");
        double rows = size("nrows");
        if (columns * rows > Math.min(MAX_CELLS, (text.length() - start + 1) / 2)) {
            throw refuse("the header claims " + Numbers.brief(columns) + " columns and " + Numbers.brief(rows)
                    + " rows, more cells than the file holds. Correct ncols and nrows, or export the grid again.");
        }
        width = (int) columns;
        height = (int) rows;
        double dx = value(header.containsKey("dx") ? "dx" : "cellsize");
        double dy = value(header.containsKey("dy") ? "dy" : "cellsize");
        if (dx <= 0 || dy <= 0) {
            throw refuse("the cell size must be above 0.");
        }
        frame = new MapFrame(
                new Georeference(edge("x", dx), edge("y", dy), dx, dy, false),
                width,
                height,
                new MapMetadata(file).system(),
                file);
    }

    /** The text of a grid whose values run row by row from the north-west corner, with NaN for no data. */
    public static String write(Georeference place, int width, int height, double[] values) {
        if (values.length != (long) width * height) {
            throw new IllegalArgumentException(values.length + " values do not fill " + width + " by " + height);
        }
        double lowest = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        String noData = Numbers.exact(lowest > -9999 ? -9999 : Math.floor(2 * lowest));
        StringBuilder text =
                new StringBuilder("ncols " + width + "\nnrows " + height + "\nxllcorner " + plain(place.west())
                        + "\nyllcorner " + plain(place.south())
                        + (place.cellWidth() == place.cellHeight()
                                ? "\ncellsize " + plain(place.cellWidth())
                                : "\ndx " + plain(place.cellWidth()) + "\ndy " + plain(place.cellHeight()))
                        + "\nNODATA_value " + noData + "\n");
        for (int i = 0; i < values.length; i++) {
            text.append(Double.isFinite(values[i]) ? Numbers.exact(values[i]) : noData)
                    .append((i + 1) % width == 0 ? '\n' : ' ');
        }
        return text.toString();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Returns where the cells start. */
    private int readHeader() {
        int at = 0;
        while (at < text.length()) {
            int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            String line = Cells.trimmed(text.substring(at, Math.min(end, at + 300)));
            Matcher entry = ENTRY.matcher(line);
            String key =
                    entry.matches() ? entry.group(1).toLowerCase(Locale.ROOT).replace("centre", "center") : "";
            key = key.equals("nodata") ? "nodata_value" : key;
            if (KEYS.contains(key)) {
                double value = number(entry.group(2), at);
                if (header.put(key, value) != null) {
                    throw refuse(at, key + " is given twice; keep one.");
                }
            } else if (!header.isEmpty() && !line.isEmpty() && !line.startsWith("#")) {
                if (!key.isEmpty() && !isNoData(key)) {
                    throw refuse(at, Cells.quoted(key) + " is not a key of a grid. " + Spelling.hint(key, KEYS));
                }
                break;
            }
            at = end + 1;
        }
        if (header.isEmpty()) {
            throw refuse("is neither a GeoTIFF nor an ESRI ASCII grid, which starts with ncols, nrows, xllcorner,"
                    + " yllcorner and cellsize. Export the map from your GIS as .asc or .tif.");
        }
        return Math.min(at, text.length());
    }

    private double value(String key) {
        Double value = header.get(key);
        if (value == null || value.isNaN()) {
            throw refuse("the header has no " + key + ". Add a line such as '" + key + " 10'.");
        }
        return value;
    }

    private double size(String key) {
        double size = value(key);
        if (size < 1 || size != Math.rint(size)) {
            throw refuse(key + " must be a whole number, 1 or more.");
        }
        return size;
    }

    private double edge(String axis, double cell) {
        return header.containsKey(axis + "llcenter") ? value(axis + "llcenter") - cell / 2 : value(axis + "llcorner");
    }

    @Override
    public void visit(int left, int top, int columns, int rows, Visitor visitor) {
        double noData = header.getOrDefault("nodata_value", -9999.0);
        long cells = (long) width * height;
        long count = 0;
        int onLine = 0;
        Set<Integer> lineLengths = new HashSet<>();
        int at = start;
        while (at < text.length()) {
            if (isGap(text.charAt(at))) {
                if (text.charAt(at++) == '\n' && onLine > 0) {
                    lineLengths.add(onLine);
                    onLine = 0;
                }
                continue;
            }
            int from = at;
            while (at < text.length() && !isGap(text.charAt(at))) {
                at++;
            }
            if (count == cells) {
                throw refuse(
                        from,
                        "there are more values than " + width + " columns by " + height
                                + " rows. Correct ncols and nrows.");
            }
            int x = (int) (count % width);
            int y = (int) (count++ / width);
            onLine++;
            if (x >= left && x - left < columns && y >= top && y - top < rows) {
                double value = number(text.substring(from, at), from);
                // A GIS may write the lowest float with more digits in the header than in the cells.
                visitor.cell(x, y, value == noData || (noData < -1e38 && value < -1e38) ? Double.NaN : value);
            }
        }
        if (count < cells) {
            throw refuse("holds " + count + " values, but " + width + " columns by " + height + " rows need " + cells
                    + ". The file may be cut short; export it again.");
        } else if (width != height
                && width > 1
                && height > 1
                && lineLengths.equals(Set.of(height))
                && width % height != 0) {
            throw refuse("every line holds " + height + " values, but ncols is " + width + ". Swap ncols and nrows.");
        }
    }

    private static boolean isGap(char c) {
        return Cells.isSpace(c) || c == ';';
    }

    private static boolean isNoData(String word) {
        return word.matches("(?i)[-+]?nan|na|null|\\*|-?1\\.#(qnan|ind)0*");
    }

    private double number(String word, int at) {
        if (word.length() == 1 && word.charAt(0) >= '0' && word.charAt(0) <= '9') {
            return word.charAt(0) - '0';
        }
        double value = Cells.number(word, word.contains(",") ? Decimal.COMMA : Decimal.POINT);
        if (Double.isNaN(value) && !isNoData(word)) {
            throw refuse(at, Cells.quoted(word) + " is not a number. A grid holds numbers with spaces between them.");
        }
        return value;
    }

    private BadInputException refuse(int at, String problem) {
        long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
        return new BadInputException(file + ", line " + line + ": " + problem);
    }

    private BadInputException refuse(String problem) {
        return new BadInputException(file + ": " + problem);
    }

    @Override
    public String form() {
        return "ESRI ASCII grid";
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public Georeference georeference() {
        return georeference(0, 0, width, height);
    }

    @Override
    public Georeference georeference(int x, int y, int columns, int rows) {
        return frame.window(x, y, columns, rows);
    }

    @Override
    public List<String> notes() {
        return frame.notes();
    }
}
