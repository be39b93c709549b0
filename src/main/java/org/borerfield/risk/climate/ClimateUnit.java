package org.borerfield.risk.climate;

import java.time.Month;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Unit;

/**
 * Turns a file's numbers into °C, or into mm in the month.
 *
 * @param daily whether the converted value is still a rate for each day
 */
record ClimateUnit(String text, DoubleUnaryOperator conversion, boolean daily) {
    private static final Unit CELSIUS = Unit.of("°C");
    private static final Unit MM = Unit.of("mm");
    private static final Unit MM_A_DAY = Unit.of("mm/day");

    /** Empty unless it is understood as a unit of that variable. */
    static Optional<ClimateUnit> parse(String text, ClimateVariable variable) {
        // A kilogram of water on a square metre is a millimetre deep.
        String plain = text.replace("**", "")
                .replace("^", "")
                .replaceFirst("(?i)kg ?(m-2|/ ?m2)", "mm")
                .replaceFirst("(?i) ?(/ ?month|per month|month-1)", "")
                .replaceFirst("(?i)^deg(rees?)?[_ ]?", "");
        Optional<Unit> unit = Unit.parse(plain);
        return (variable == ClimateVariable.RAIN ? Stream.of(MM, MM_A_DAY) : Stream.of(CELSIUS))
                .flatMap(wanted -> unit
                        .filter(wanted::convertsTo)
                        .map(found -> new ClimateUnit(text, found.to(wanted), wanted.equals(MM_A_DAY)))
                        .stream())
                .findFirst();
    }

    /** The unit that the user gave, for files that name none. */
    static Optional<ClimateUnit> given(ClimateOptions options, ClimateVariable variable) {
        return Optional.ofNullable(variable == ClimateVariable.RAIN ? options.rainUnit() : options.temperatureUnit())
                .map(text -> parse(text, variable)
                        .orElseThrow(() -> new BadInputException(variable.unitOption() + " " + text
                                + ": is not a unit of " + variable.words + ". " + variable.unitAdvice())));
    }

    /** A unit that is known to be well written. */
    static ClimateUnit of(String text, ClimateVariable variable) {
        return parse(text, variable).orElseThrow();
    }

    /** The month counts from 0. */
    float convert(double value, int month) {
        return (float)
                (conversion.applyAsDouble(value) * (daily ? Month.of(month + 1).length(false) : 1));
    }
}
