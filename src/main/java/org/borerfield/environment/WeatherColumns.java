package org.borerfield.environment;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.environment.WeatherKeys.Units;
import org.borerfield.io.Column;
import org.borerfield.io.Numbers;
import org.borerfield.io.Table;
import org.borerfield.io.TableOptions;
import org.jspecify.annotations.Nullable;

/** Finds a weather table's dates, temperatures and rain, and their units. */
final class WeatherColumns {
    static final String MONTHLY =
            "holds monthly or yearly values, but daily weather is needed. Download the Daily product,"
                    + " or write monthly means under weather.normals.";

    private static final String TEMPERATURE =
            "(?:t|t2m|temp|temperature|temperatura|airtemp|airtemperature|temperature2m)";
    private static final List<String> MIN = extreme("min(?:imum|ima)?", "tn|tmn|tasmin|low");
    private static final List<String> MAX = extreme("max(?:imum|ima)?", "tx|tmx|tasmax|high");
    private static final List<String> MEAN = List.of(
            TEMPERATURE + "(?:mean|avg|average)|(?:mean|avg|average)" + TEMPERATURE,
            "t2m|temp|temperature|temperature2m|tas|tg|tm");
    private static final List<String> RAIN = List.of(
            "prectotcorr(?:sum)?|prectot",
            "(?:daily|total)?(?:precipitation|precipitacion|precip|prcp|prec|ppt)(?:sum|total)?",
            "(?:daily|total)?(?:rainfall|rain)(?:sum|total)?|rr|pr|pluie|lluvia|chuva");
    private static final String[] DATE = {"date", "yyyymmdd", "datetime", "time", "timestamp", "fecha", "datum", "data"
    };
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");

    /** A column of weather, with its unit if the file names one. */
    record Measure(Column column, @Nullable WeatherUnit marked, boolean temperature) {}

    private final Table table;
    private final WeatherText text;
    private final List<String> notes = new ArrayList<>();
    private final Map<Variable, Measure> measures = new EnumMap<>(Variable.class);
    private final String source;
    private final Units units;

    WeatherColumns(Table table, WeatherText text, @Nullable Units given) {
        this.table = table;
        this.text = text;
        table.notes().stream()
                .filter(note -> !note.contains("Windows-1252") && !isMeteostatBulk(table))
                .forEach(notes::add);
        source = text.source().orElseGet(() -> source(table));
        if (table.find("jan").isPresent() && table.find("dec").isPresent()) {
            throw table.refuse(MONTHLY);
        }
        findMeasures();
        units = given == null ? unmarkedUnits() : given;
    }

    private static List<String> extreme(String word, String others) {
        return List.of("(?:daily)?(?:" + TEMPERATURE + word + "|" + word + TEMPERATURE + ")", others, word);
    }

    static boolean suggestWeather(Table table) {
        boolean dated = table.columns().stream().anyMatch(Column::holdsDates) || has(table, "date|yyyymmdd|year|yr");
        boolean extremes = find(table, MIN.subList(0, 2), true).isPresent()
                || find(table, MAX.subList(0, 2), true).isPresent();
        return !source(table).equals("daily table") || (dated && extremes);
    }

    private static boolean has(Table table, String keys) {
        return table.names().stream().anyMatch(name -> Table.key(name).matches(keys));
    }

    private static String source(Table table) {
        if (has(table, "t2m(max|min)?|prectotcorr|qv2m|rh2m|ws2m|gwet.*|allsky.*")) {
            return WeatherText.POWER;
        } else if (has(table, "frshtt")) {
            return "NOAA summary of the day";
        } else if ((has(table, "station") && has(table, "date") && has(table, "prcp|tobs|snwd|t(max|min)attributes"))
                || table.names().containsAll(List.of("STATION", "DATE", "TMAX"))) {
            return "NOAA";
        } else if (isMeteostatBulk(table) || (has(table, "wpgt") && has(table, "tsun"))) {
            return "Meteostat";
        }
        return has(table, "temperature2m.*") ? "Open-Meteo" : "daily table";
    }

    /** Meteostat's bulk files have no header: date, mean, minimum, maximum, rain and six more. */
    private static boolean isMeteostatBulk(Table table) {
        return table.columns().stream().noneMatch(Column::isNamed)
                && table.columns().get(0).holdsDates()
                && String.valueOf(table.file().getFileName()).matches("[0-9A-Z]{5}\\.csv(\\.gz)?");
    }

    private void findMeasures() {
        if (isMeteostatBulk(table)) {
            for (Variable variable : Variable.values()) {
                table.find("column " + (3 + variable.index))
                        .ifPresent(
                                column -> measures.put(variable, new Measure(column, null, variable != Variable.RAIN)));
            }
        } else {
            find(table, MIN, true).ifPresent(measure -> measures.put(Variable.MIN, measure));
            find(table, MAX, true).ifPresent(measure -> measures.put(Variable.MAX, measure));
            find(table, RAIN, false).ifPresent(measure -> measures.put(Variable.RAIN, measure));
        }
        if (!measures.containsKey(Variable.MIN) || !measures.containsKey(Variable.MAX)) {
            String lacking = measures.containsKey(Variable.MIN)
                    ? "maximum "
                    : measures.containsKey(Variable.MAX) ? "minimum " : "";
            Measure mean = find(table, MEAN, true)
                    .orElseThrow(() -> table.refuse("has no " + lacking + "temperature column; its columns are "
                            + String.join(", ", table.names().stream().limit(30).toList()) + ". "
                            + (source.equals(WeatherText.POWER)
                                    ? "Download it again with T2M_MAX, T2M_MIN and PRECTOTCORR."
                                    : "Name the columns date, tmin, tmax and rain.")));
            measures.put(Variable.MIN, mean);
            measures.put(Variable.MAX, mean);
        }
    }

    /** The column whose name is one of these, alone or followed by a unit. Earlier names are preferred. */
    private static Optional<Measure> find(Table table, List<String> names, boolean temperature) {
        for (String name : names) {
            Pattern pattern = Pattern.compile(name);
            List<Measure> found = table.columns().stream()
                    .flatMap(column -> measure(column, pattern, temperature).stream())
                    .toList();
            if (found.size() > 1) {
                throw table.refuse("both '" + found.get(0).column().name() + "' and '"
                        + found.get(1).column().name()
                        + "' could be the same weather. Rename or remove the one that is not to be used.");
            } else if (found.size() == 1
                    && IntStream.range(0, table.rows())
                            .anyMatch(row -> !found.get(0).column().isMissing(row))) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    private static Optional<Measure> measure(Column column, Pattern name, boolean temperature) {
        Matcher brackets = BRACKETS.matcher(column.name());
        // "Â°" is a degree sign that has been through the wrong code page.
        String inside = brackets.find() ? Table.key(brackets.group(1).replace("Â", "")) : "";
        String key = Table.key(brackets.replaceAll(""));
        for (int end = key.length(); end > 0 && key.length() < 60; end--) {
            Optional<WeatherUnit> unit =
                    WeatherUnit.spelt(end == key.length() ? inside : key.substring(end), temperature);
            if (name.matcher(key.substring(0, end)).matches() && (end == key.length() || unit.isPresent())) {
                return Optional.of(new Measure(column, unit.orElse(null), temperature));
            }
        }
        return Optional.empty();
    }

    /** The units of the columns that name none, unless there is reason to doubt them. */
    private Units unmarkedUnits() {
        if (source.equals("NOAA summary of the day")) {
            return Units.IMPERIAL;
        }
        Measure max = Objects.requireNonNull(measures.get(Variable.MAX));
        Optional<Measure> unmarked = Stream.of(Variable.MAX, Variable.MIN, Variable.RAIN)
                .flatMap(variable -> Stream.ofNullable(measures.get(variable)))
                .filter(measure -> measure.marked() == null)
                .findFirst();
        if (unmarked.isEmpty()) {
            return Units.METRIC;
        }
        double[] values = Arrays.stream(max.column().numbers(row -> Double.NaN))
                .filter(value -> value > -70 && value < 700 && value != 99 && value != 99.9)
                .sorted()
                .toArray();
        long tooHot = Arrays.stream(values).filter(value -> value > 57).count();
        String doubt = "";
        if (measures.values().stream()
                .anyMatch(m -> m.marked() == WeatherUnit.FAHRENHEIT || m.marked() == WeatherUnit.INCHES)) {
            doubt = "other columns are in °F or inches";
        } else if (max.marked() != null || values.length == 0 || text.source().isPresent()) {
            return Units.METRIC;
        } else if (tooHot > Math.max(1, values.length / 20) || values[values.length / 2] > 45) {
            doubt = "its values reach " + Numbers.rounded(values[values.length - 1], 4) + ", too hot for °C";
        } else if (source.equals("NOAA") && Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
            doubt = "NOAA writes whole numbers both for °F and for tenths of °C";
        }
        if (doubt.isEmpty()) {
            return Units.METRIC;
        }
        TableOptions options = table.options();
        throw table.refuse("column '" + unmarked.get().column().name() + "' names no unit, and " + doubt
                + ". Give the units: "
                + options.setting("units", "imperial") + " for °F and inches, " + options.setting("units", "metric")
                + " for °C and mm, or " + options.setting("units", "tenths") + " for tenths of °C and mm.");
    }

    Optional<Measure> measure(Variable variable) {
        return Optional.ofNullable(measures.get(variable));
    }

    WeatherUnit unit(Measure measure) {
        return measure.marked() == null ? WeatherUnit.of(units, measure.temperature()) : measure.marked();
    }

    /** Whether one column stands for both the minimum and the maximum. */
    boolean hasOneTemperature() {
        return Objects.equals(measures.get(Variable.MIN), measures.get(Variable.MAX));
    }

    /** Whether rain is a rate a day, which POWER may give even for each hour. */
    boolean isRainADay(Measure rain) {
        String name = rain.column().name();
        return name.contains("mm/day")
                || text.header().lines().anyMatch(line -> line.startsWith(name) && line.contains("mm/day"));
    }

    /** The time of day of each row, as text; empty where there is none. */
    IntFunction<String> times() {
        Optional<Column> hour = table.find("hr", "hour");
        List<Column> stamps = table.columns().stream()
                .filter(column -> column.text(table.rows() - 1).matches("(.*[ T])?\\d\\d?:\\d\\d.*"))
                .limit(1)
                .toList();
        return row -> hour.or(() -> stamps.stream().findFirst())
                .map(column -> column.text(row))
                .orElse("");
    }

    List<LocalDate> dates() {
        Optional<Column> year = table.find("year", "yr", "yyyy", "ano", "annee");
        Optional<Column> month = table.find("month", "mo", "mm", "mon", "mes", "mois");
        Optional<Column> day = table.find("day", "dy", "dd", "dia", "jour");
        Optional<Column> dayOfYear = table.find("doy", "day of year", "yday", "julian day", "jday");
        if (year.isPresent() && dayOfYear.isPresent()) {
            return dates(year.get(), null, dayOfYear.get());
        } else if (year.isPresent() && day.filter(Column::holdsNumbers).isPresent()) {
            return dates(year.get(), month.orElse(null), day.get());
        }
        return table.columns().stream()
                .filter(Column::holdsDates)
                .min(Comparator.comparing(column -> !List.of(DATE)
                        .contains(Table.key(BRACKETS.matcher(column.name()).replaceAll("")))))
                .or(() -> table.find(DATE))
                .orElseThrow(
                        () -> table.refuse(
                                year.isPresent() && month.isPresent()
                                        ? MONTHLY
                                        : "has no dates. Add a column 'date', or the columns year, month and day, or year and doy."))
                .dates();
    }

    private List<LocalDate> dates(Column year, @Nullable Column month, Column day) {
        double[] years = year.numbers();
        double[] days = day.numbers();
        double[] months = month == null
                ? new double[0]
                : month.numbers(row -> Arrays.stream(Month.values())
                        .filter(name -> month.text(row).length() > 2
                                && name.name().startsWith(month.text(row).toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0));
        List<LocalDate> dates = new ArrayList<>();
        for (int row = 0; row < years.length; row++) {
            if (!(years[row] >= 1000 && years[row] <= 9999) || years[row] % 1 != 0) {
                throw year.refuse(row, "is not a year. Write it with four digits.");
            }
            try {
                int whole = days[row] % 1 == 0 ? (int) days[row] : 0;
                dates.add(
                        month == null
                                ? LocalDate.ofYearDay((int) years[row], whole)
                                : LocalDate.of((int) years[row], (int) months[row], whole));
            } catch (DateTimeException e) {
                throw day.refuse(
                        row,
                        "is not a day of " + (month == null ? "" : "month '" + month.text(row) + "' of ")
                                + year.text(row) + ". Correct the date.");
            }
        }
        return dates;
    }

    String source() {
        return source;
    }

    List<String> notes() {
        return notes;
    }

    Map<String, String> described() {
        Map<String, String> described = new LinkedHashMap<>();
        measures.forEach((variable, measure) ->
                described.put(variable.words, "'" + measure.column().name() + "' in " + unit(measure).words));
        return Collections.unmodifiableMap(described);
    }
}
