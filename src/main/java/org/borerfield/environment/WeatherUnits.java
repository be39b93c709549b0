package org.borerfield.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.borerfield.environment.WeatherColumns.Measure;
import org.borerfield.environment.WeatherKeys.Units;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Column;
import org.borerfield.io.Numbers;
import org.borerfield.io.Table;
import org.borerfield.io.TableOptions;
import org.borerfield.io.Unit;
import org.jspecify.annotations.Nullable;

/** Settles the unit of each column of weather: as the file marks it, as the user says, or as its service always has it. */
final class WeatherUnits {
    static final String ERA5 = "ERA5";
    private static final Unit CELSIUS = Unit.of("°C");
    private static final Unit FAHRENHEIT = Unit.of("°F");
    private static final Unit KELVIN = Unit.of("K");
    private static final Unit MM = Unit.of("mm");
    private static final Unit INCHES = Unit.of("inches");

    /** A kilogram of water on a square metre stands a millimetre deep. */
    private static final Unit[] RAIN = {MM, Unit.of("kg m-2"), Unit.of("mm/day"), Unit.of("kg m-2 day-1")};

    private static final Pattern LAST_BRACKETS = Pattern.compile("\\(([^()]*)\\)\\W*$");

    private final WeatherColumns columns;
    private final Table table;
    private final List<String> header;
    private final @Nullable Units given;
    private final Units unmarked;
    private final List<String> notes = new ArrayList<>();
    private final Map<Measure, Unit> settled = new HashMap<>();

    WeatherUnits(WeatherColumns columns, WeatherText text, @Nullable Units given) {
        this.columns = columns;
        this.given = given;
        table = columns.table();
        header = Stream.concat(text.header().lines(), table.preamble().stream()).toList();
        unmarked = given == null ? unmarkedUnits(text.source().isPresent()) : given;
    }

    /** The units to one of which a column's own must convert. */
    static Unit[] kinds(boolean temperature) {
        return temperature ? new Unit[] {CELSIUS} : RAIN.clone();
    }

    private Optional<Unit> marked(Measure measure) {
        Unit[] kinds = kinds(measure.temperature());
        try {
            return Optional.ofNullable(measure.glued())
                    .or(() -> measure.column().unit(kinds))
                    .or(() -> inHeader(measure.column(), kinds));
        } catch (BadInputException unknown) {
            // The user may say what a remark in brackets leaves open, but a unit of the wrong kind stays wrong.
            if (given == null
                    || measure.column().writtenUnit().flatMap(Unit::parse).isPresent()) {
                throw unknown;
            }
            notes.add("The unit of the weather file's column '"
                    + measure.column().name() + "' is not understood, so the units given were used.");
            return Optional.empty();
        }
    }

    /** POWER gives each column a line above the table, which ends with its unit. */
    private Optional<Unit> inHeader(Column column, Unit[] kinds) {
        Pattern start = Pattern.compile("(?i)\\W*" + Pattern.quote(column.name()) + "\\b");
        return header.stream()
                .filter(line -> line.length() < 500 && start.matcher(line).lookingAt())
                .flatMap(line -> LAST_BRACKETS.matcher(line).results())
                .flatMap(brackets -> Unit.parse(brackets.group(1)).stream())
                .filter(unit -> Arrays.stream(kinds).anyMatch(unit::convertsTo))
                .findFirst();
    }

    /** The units of the columns that name none, unless there is reason to doubt them. */
    private Units unmarkedUnits(boolean metricService) {
        if (columns.source().equals(WeatherColumns.GSOD)) {
            return Units.IMPERIAL;
        }
        List<Measure> measures = Stream.of(Variable.MAX, Variable.MIN, Variable.RAIN)
                .flatMap(variable -> columns.measure(variable).stream())
                .toList();
        Measure bare = measures.stream()
                .filter(one -> marked(one).isEmpty())
                .findFirst()
                .orElse(null);
        if (bare == null) {
            return Units.METRIC;
        } else if (measures.stream()
                .flatMap(one -> marked(one).stream())
                .anyMatch(unit -> unit.isSameAs(FAHRENHEIT) || unit.isSameAs(INCHES))) {
            throw ask(bare, "other columns are in °F or inches");
        }
        double[] values = Arrays.stream(bare.column().numbers(row -> Double.NaN))
                .filter(value -> value > -70 && value < 700 && value != 99 && value != 99.9)
                .sorted()
                .toArray();
        if (!bare.temperature() || values.length == 0 || metricService) {
            return Units.METRIC;
        }
        double median = values[values.length / 2];
        // Tenths of °C lie in the same range, so only a climate model's own names settle it.
        boolean modelled = columns.source().equals(ERA5)
                || Table.key(bare.column().name()).matches("tas(min|max)?|(t|temperature)2m.*");
        if (modelled && values[0] > 180 && values[values.length - 1] < 340) {
            notes.add("The weather file's temperatures name no unit, and were taken as kelvin.");
            return Units.KELVIN;
        } else if (Arrays.stream(values).filter(value -> value > 57).count() > Math.max(1, values.length / 20)
                || median > 45) {
            throw ask(bare, "its values reach " + Numbers.rounded(values[values.length - 1], 4) + ", too hot for °C");
        } else if (columns.source().equals(WeatherColumns.NOAA)
                && Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
            throw ask(bare, "NOAA writes whole numbers both for °F and for tenths of °C");
        }
        return Units.METRIC;
    }

    private BadInputException ask(Measure measure, String doubt) {
        TableOptions options = table.options();
        return table.refuse(
                "column '" + measure.column().name() + "' names no unit, and " + doubt + ". Give the units: "
                        + options.setting("units", "imperial") + " for °F and inches, "
                        + options.setting("units", "metric") + " for °C and mm, "
                        + options.setting("units", "tenths") + " for tenths of °C and mm, or "
                        + options.setting("units", "kelvin") + " for kelvin and mm.");
    }

    Unit of(Measure measure) {
        return settled.computeIfAbsent(
                measure,
                unused -> marked(measure).orElseGet(() -> switch (unmarked) {
                    case METRIC -> measure.temperature() ? CELSIUS : given == null ? modelledRain(measure) : MM;
                    case IMPERIAL -> measure.temperature() ? FAHRENHEIT : INCHES;
                    case TENTHS -> Unit.of(measure.temperature() ? "tenths of °C" : "tenths of mm");
                    case KELVIN -> measure.temperature() ? KELVIN : modelledRain(measure);
                }));
    }

    /** ERA5 gives metres and climate models a flux, which as mm would be next to no rain. People also convert them. */
    private Unit modelledRain(Measure rain) {
        double[] wet = Arrays.stream(rain.column().numbers(row -> Double.NaN))
                .filter(value -> value > 0 && value < 999)
                .toArray();
        double most = Arrays.stream(wet).max().orElse(1);
        boolean finerThanAGauge =
                Arrays.stream(wet).anyMatch(value -> Math.abs(100 * value - Math.rint(100 * value)) > 1e-9);
        boolean era5 = columns.source().equals(ERA5);
        String unit = era5 && most < 1 && (finerThanAGauge || most < 0.1)
                ? "m"
                : Table.key(rain.column().name()).equals("pr") && most < 0.01 ? "kg m-2 s-1" : "";
        if (!unit.isEmpty()) {
            notes.add("The weather file's column '" + rain.column().name() + "' names no unit, and was taken to be in "
                    + (era5 ? "metres, as ERA5 gives it." : unit + ", as climate models give it."));
            return Unit.of(unit);
        } else if (era5 ? most < 1 : most < 0.3 && finerThanAGauge) {
            throw table.refuse(
                    "column '" + rain.column().name() + "' names no unit, and never passes " + Numbers.brief(most)
                            + ", which is little for mm. Put the unit in its name, as in '"
                            + rain.column().name() + " (m)' or '"
                            + rain.column().name() + " (mm)'.");
        }
        return MM;
    }

    /** Whether a column of rain holds an intensity, not an amount. */
    boolean isRate(Measure rain) {
        return of(rain).convertsTo(RAIN[2]) || of(rain).convertsTo(RAIN[3]);
    }

    /** To °C, mm, or mm a day. */
    DoubleUnaryOperator toMetric(Measure measure) {
        Unit unit = of(measure);
        return unit.to(Arrays.stream(kinds(measure.temperature()))
                .filter(unit::convertsTo)
                .findFirst()
                .orElseThrow());
    }

    List<String> notes() {
        return notes.stream().distinct().toList();
    }
}
