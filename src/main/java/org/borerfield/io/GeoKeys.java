package org.borerfield.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The keys in which a GeoTIFF names its coordinate system. */
final class GeoKeys {
    private static final int DIRECTORY = 34735;
    private static final int NUMBERS = 34736;
    private static final int TEXTS = 34737;
    private static final int MODEL = 1024;
    private static final int RASTER = 1025;
    private static final int GEOGRAPHIC_SYSTEM = 2048;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int METHOD = 3075;
    private static final int UNIT = 3076;
    private static final int UNIT_SIZE = 3077;

    /** Metres in each of EPSG's units that maps use. */
    private static final Map<Integer, Double> UNITS = Map.of(
            9001,
            1.0,
            9002,
            0.3048,
            9003,
            1200.0 / 3937,
            9005,
            0.3047972654,
            9036,
            1000.0,
            9094,
            0.3047997102,
            9096,
            0.9144);

    private static final Map<Integer, String> METHODS = Map.of(
            1, "tmerc", 7, "merc", 8, "lcc", 9, "lcc", 10, "laea", 11, "aea", 17, "eqc", 20, "mill", 23, "robin", 24,
            "sinu");

    private static final Map<Integer, String> PARAMETERS = Map.ofEntries(
            Map.entry(3078, "lat_1"),
            Map.entry(3079, "lat_2"),
            Map.entry(3080, "lon_0"),
            Map.entry(3081, "lat_0"),
            Map.entry(3082, "x_0"),
            Map.entry(3083, "y_0"),
            Map.entry(3084, "lon_0"),
            Map.entry(3085, "lat_0"),
            Map.entry(3086, "x_0"),
            Map.entry(3087, "y_0"),
            Map.entry(3088, "lon_0"),
            Map.entry(3089, "lat_0"),
            Map.entry(3092, "k_0"));

    private final Map<Integer, Double> keys = new TreeMap<>();
    private final String texts;

    GeoKeys(TiffTags tags) {
        texts = tags.text(TEXTS);
        for (int i = 4; i + 3 < tags.count(DIRECTORY); i += 4) {
            int value = (int) tags.number(DIRECTORY, i + 3);
            boolean real = tags.number(DIRECTORY, i + 1) == NUMBERS && value < tags.count(NUMBERS);
            keys.put((int) tags.number(DIRECTORY, i), real ? tags.number(NUMBERS, value) : value);
        }
    }

    private int code(int key) {
        return keys.getOrDefault(key, 0.0).intValue();
    }

    /** Whether the tie point is a cell's centre, not its corner. */
    boolean tiedAtCentre() {
        return code(RASTER) == 2;
    }

    Optional<CoordinateSystem> system() {
        boolean projected = code(MODEL) == 1 || code(PROJECTED_SYSTEM) > 0;
        if (code(MODEL) == 2 || (code(MODEL) == 0 && !projected && code(GEOGRAPHIC_SYSTEM) > 0)) {
            return Optional.of(CoordinateSystem.DEGREES);
        }
        Optional<Double> unit = Optional.ofNullable(UNITS.getOrDefault(code(UNIT), keys.get(UNIT_SIZE)));
        // ArcGIS writes a system that has no code as text.
        Optional<CoordinateSystem> named = Optional.of(code(PROJECTED_SYSTEM))
                .filter(code -> code > 0 && code < 32767)
                .flatMap(CoordinateSystem::ofEpsg)
                .or(() -> Pattern.compile("PROJCS\\[[^|]*")
                        .matcher(texts)
                        .results()
                        .findFirst()
                        .flatMap(wkt -> ProjectionText.read(wkt.group())));
        if (named.isPresent()) {
            return named.map(one -> new CoordinateSystem(one.geographic(), unit.orElse(one.unit()), one.projection()));
        } else if (unit.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Double> parameters = new HashMap<>();
        keys.forEach((key, value) ->
                Optional.ofNullable(PARAMETERS.get(key)).ifPresent(name -> parameters.put(name, value)));
        return Optional.of(ProjectionText.projected(unit.get(), METHODS.getOrDefault(code(METHOD), ""), parameters));
    }
}
