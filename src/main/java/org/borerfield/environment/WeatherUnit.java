package org.borerfield.environment;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit in which a weather file may give a temperature or rain. */
enum WeatherUnit {
    CELSIUS("°C", true, "c|oc|degc|degreesc|celsius|degreescelsius"),
    FAHRENHEIT("°F", true, "f|of|degf|degreesf|fahrenheit|degreesfahrenheit"),
    KELVIN("K", true, "k|kelvin"),
    TENTHS_CELSIUS("tenths of °C", true, "01c|tenthsc|tenthsofc|tenthsofdegreesc"),
    MM("mm", false, "mm|mmd|mmday|mmhour|mmhr|mmh|millimet(?:er|re)s|kgm2"),
    CM("cm", false, "cm"),
    METRES("m", false, "m"),
    INCHES("inches", false, "in|inch|inches"),
    TENTHS_MM("tenths of mm", false, "01mm|tenthsmm|tenthsofmm");

    final String words;
    private final boolean temperature;

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern spellings;

    WeatherUnit(String words, boolean temperature, String spellings) {
        this.words = words;
        this.temperature = temperature;
        this.spellings = Pattern.compile(spellings);
    }

    /** The unit spelt so, after {@code Table.key} has reduced it. */
    static Optional<WeatherUnit> spelt(String key, boolean temperature) {
        return Arrays.stream(values())
                .filter(unit -> unit.temperature == temperature
                        && unit.spellings.matcher(key).matches())
                .findFirst();
    }

    static WeatherUnit of(WeatherKeys.Units units, boolean temperature) {
        return switch (units) {
            case METRIC -> temperature ? CELSIUS : MM;
            case IMPERIAL -> temperature ? FAHRENHEIT : INCHES;
            case TENTHS -> temperature ? TENTHS_CELSIUS : TENTHS_MM;
        };
    }

    /** In °C or mm; NaN for a missing-value code, and for whatever else no weather on Earth could be. */
    double convert(double value) {
        double metric = switch (this) {
            case CELSIUS, MM -> value;
            case FAHRENHEIT -> (value - 32) / 1.8;
            case KELVIN -> value - 273.15;
            case TENTHS_CELSIUS, TENTHS_MM -> value / 10;
            case CM -> value * 10;
            case METRES -> value * 1000;
            case INCHES -> value * 25.4;
        };
        boolean possible = temperature ? metric >= -70 && metric <= 60 : metric >= 0 && metric < 999;
        return possible ? metric : Double.NaN;
    }
}
