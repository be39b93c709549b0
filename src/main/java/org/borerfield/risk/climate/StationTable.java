package org.borerfield.risk.climate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Column;
import org.borerfield.io.GridFile;
import org.borerfield.io.Numbers;
import org.borerfield.io.Table;

/** Reads one variable from a table with a row for each station and month, or with a column for each month. */
final class StationTable {
    private static final String LAYOUT =
            " A table of stations needs the columns name, lat and lon, and either month with tmin, tmax and rain,"
                    + " or one for each month from jan to dec.";

    private final Table table;
    private final ClimateVariable variable;
    private final ClimateOptions options;
    private final Map<Locations.Station, float[]> values = new LinkedHashMap<>();
    private final Set<String> units = new LinkedHashSet<>();

    private StationTable(Table table, ClimateVariable variable, ClimateOptions options) {
        this.table = table;
        this.variable = variable;
        this.options = options;
    }

    static MonthlyValues read(Path file, ClimateVariable variable, ClimateOptions options) {
        if (GridFile.isGrid(file)) {
            throw new BadInputException(file + ": is an ASCII grid. Convert it with: gdal_translate in.asc out.tif");
        }
        return new StationTable(Table.read(file, options.table()), variable, options).read();
    }

    private Column column(String... names) {
        return table.find(names).orElseThrow(() -> table.refuse("has no column '" + names[0] + "'." + LAYOUT));
    }

    private MonthlyValues read() {
        List<Locations.Station> stations = stations();
        Optional<Column> month = table.find("month");
        Set<List<Object>> seen = new HashSet<>();
        for (int part = 0; part < (month.isPresent() ? 1 : ClimateVariable.MONTHS); part++) {
            String name = ClimateVariable.month(part).toLowerCase(Locale.ROOT);
            Column column = month.isPresent()
                    ? column(variable.names().toArray(String[]::new))
                    : column(name.substring(0, 3), name);
            double[] numbers = column.numbers();
            ClimateUnit unit = unit(column);
            for (int row = 0; row < numbers.length; row++) {
                Locations.Station station = stations.get(row);
                int index = month.isPresent() ? month(month.get(), row) : part;
                if (!seen.add(List.of(station, index))) {
                    throw column.refuse(
                            row,
                            "is a second value for " + station.name() + " in " + ClimateVariable.month(index)
                                    + ". Give one mean for each month.");
                } else if (options.includes(station.longitude(), station.latitude())) {
                    values.computeIfAbsent(station, any -> emptyYear())[index] = unit.convert(numbers[row], index);
                }
            }
        }
        if (values.isEmpty()) {
            throw table.refuse("has no station within --extent. Give WEST,SOUTH,EAST,NORTH in degrees.");
        }
        float[][] months = new float[ClimateVariable.MONTHS][values.size()];
        int place = 0;
        for (float[] year : values.values()) {
            for (int index = 0; index < year.length; index++) {
                months[index][place] = year[index];
            }
            place++;
        }
        return new MonthlyValues(
                variable,
                List.of(table.file()),
                new Locations.Stations(List.copyOf(values.keySet())),
                months,
                "a table of stations, in " + String.join(" and ", units),
                table.notes().stream()
                        .map(note -> table.file().getFileName() + ": " + note)
                        .toList());
    }

    private static float[] emptyYear() {
        float[] year = new float[ClimateVariable.MONTHS];
        Arrays.fill(year, Float.NaN);
        return year;
    }

    private ClimateUnit unit(Column column) {
        ClimateUnit unit = column.writtenUnit()
                .map(text -> ClimateUnit.parse(text, variable)
                        .orElseThrow(() ->
                                table.refuse("column '" + column.name() + "' is in '" + text + "', which is no unit of "
                                        + variable.words + ". Convert it to " + variable.unit + ".")))
                .or(() -> ClimateUnit.given(options, variable))
                .orElseGet(() -> ClimateUnit.of(variable.unit, variable));
        units.add(unit.text());
        return unit;
    }

    /** One for each row. */
    private List<Locations.Station> stations() {
        double[] latitudes = degrees(column("lat", "latitude"), 90);
        double[] longitudes = degrees(column("lon", "longitude", "long", "lng"), 360);
        Optional<Column> names = table.find("name", "station", "site", "place", "id");
        Map<List<Double>, Locations.Station> byPosition = new HashMap<>();
        return IntStream.range(0, table.rows())
                .mapToObj(row -> new Locations.Station(
                        names.filter(column -> !column.text(row).isEmpty())
                                .map(column -> column.text(row))
                                .orElse(Numbers.exact(longitudes[row]) + " " + Numbers.exact(latitudes[row])),
                        longitudes[row],
                        latitudes[row]))
                .map(station -> byPosition.computeIfAbsent(station.position(), any -> station))
                .toList();
    }

    private static double[] degrees(Column column, double most) {
        double[] degrees = column.numbers();
        for (int row = 0; row < degrees.length; row++) {
            if (!(Math.abs(degrees[row]) <= most)) {
                throw column.refuse(
                        row,
                        "is no position in degrees. Write it as a decimal number, negative in the south and west.");
            }
        }
        return degrees;
    }

    private static int month(Column column, int row) {
        String text = column.text(row).toLowerCase(Locale.ROOT);
        return IntStream.range(0, ClimateVariable.MONTHS)
                .filter(month -> text.matches("0?" + (month + 1) + "([.,]0+)?")
                        || (text.length() >= 3
                                && ClimateVariable.month(month)
                                        .toLowerCase(Locale.ROOT)
                                        .startsWith(text)))
                .findFirst()
                .orElseThrow(() -> column.refuse(row, "is not a month. Write 1 to 12, or jan to dec."));
    }
}
