import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.borerfield.io.MapGrid;

/**
 * Writes the climate of an invented tropical island, as twelve monthly GeoTIFFs for each of tmin, tmax and rain. It has a
 * mountain of 3,000 m, a wet east and a dry west. The arguments are the folder and, if you wish, the pixels along a side.
 */
public final class MakeClimate {
    /** °C for each km of height. */
    private static final double LAPSE = 6;

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "island"));
        int side = args.length > 1 ? Integer.parseInt(args[1]) : 24;
        for (int month = 1; month <= 12; month++) {
            double summer = Math.cos(2 * Math.PI * (month - 2) / 12);
            double rains = Math.pow((1 + Math.cos(2 * Math.PI * (month - 3) / 12)) / 2, 2);
            write(folder, "tmin", month, side, (east, km) -> 23 + 2 * summer - LAPSE * km);
            write(folder, "tmax", month, side, (east, km) -> 33 - 2 * east + 2 * summer - LAPSE * km);
            write(folder, "rain", month, side, (east, km) -> (8 + 130 * rains) * (1.1 + east + 0.5 * km));
        }
        System.out.println("The climate is in " + folder);
    }

    /** A value follows from how far east a pixel lies, from -1 to 1, and from its height in km. The sea has no data. */
    private static void write(Path folder, String variable, int month, int side, DoubleBinaryOperator value) {
        double[] pixels = new double[side * side];
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                double east = (2 * column + 1.0) / side - 1;
                double north = 1 - (2 * row + 1.0) / side;
                double shore = 0.88 + 0.09 * Math.sin(3 * Math.atan2(north, east));
                double km = 3 * Math.exp(-Math.pow(Math.hypot(east - 0.1, north - 0.15) / 0.42, 2));
                pixels[row * side + column] = Math.hypot(east, north) < shore ? value.applyAsDouble(east, km) : Double.NaN;
            }
        }
        String name = String.format(Locale.ROOT, "%s_%02d.tif", variable, month);
        MapGrid.inDegrees(64, -9, 2.4 / side, side, side).write(name, pixels, (file, bytes) -> {
            try {
                Files.write(folder.resolve(file), bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
