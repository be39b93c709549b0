package org.borerfield.io;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.borerfield.io.UnitWords.Quantity;
import org.borerfield.io.UnitWords.Word;

/**
 * A unit as people write it over a column: "°F", "hundredths of an inch", "kg m-2 s-1", "% per day", "larvae per 100
 * plants". The libraries for units read only their own strict spellings. Immutable.
 */
public final class Unit {
    private static final int LONGEST = 60;
    private static final Pattern TOKEN = Pattern.compile(
            " *(?:1/(?<part>10+) |10(?<ten>-\\d)|(?<number>\\d+(?:[.,]\\d+)?(?:e-?\\d)?)|(?<word>[a-z]+|[%‰#])(?<power>-?[1-3](?!\\d))?|(?<per>/))");

    private final String text;
    private final BigFraction size;
    private final double zero;
    private final Map<Quantity, Integer> powers;

    private Unit(String text, BigFraction size, double zero, Map<Quantity, Integer> powers) {
        this.text = text;
        this.size = size;
        this.zero = zero;
        this.powers = powers;
    }

    /** A unit that is known to be well written. */
    public static Unit of(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not a unit"));
    }

    /** Empty unless every word of the text is understood. */
    public static Optional<Unit> parse(String text) {
        String plain = text.length() > LONGEST ? "" : UnitWords.plain(text);
        Map<Quantity, Integer> powers = new EnumMap<>(Quantity.class);
        BigFraction size = BigFraction.ONE;
        Word scale = null;
        boolean below = false;
        boolean measured = false;
        Matcher token = TOKEN.matcher(plain);
        for (int at = 0; at < plain.length(); at = token.end()) {
            if (!token.region(at, plain.length()).lookingAt()) {
                return Optional.empty();
            } else if (token.group("per") != null) {
                below = true;
                measured = false;
            } else if (token.group("word") == null) {
                // In "mm 10" or "°C 100" nobody can tell which way the factor goes.
                BigFraction number = number(token);
                if (measured || number.equals(BigFraction.ZERO)) {
                    return Optional.empty();
                }
                size = below ? size.divide(number) : size.multiply(number);
            } else {
                Word word = UnitWords.find(token.group("word"));
                // L3 is an instar and F1 a generation; only lengths are squared or cubed.
                boolean label = token.group().matches(" *(?![mck]?m[23]|ft[23])[a-z]+\\d");
                if (word == null || label || (measured && token.group().strip().equals("min"))) {
                    return Optional.empty();
                }
                int power = token.group("power") == null ? 1 : Integer.parseInt(token.group("power"));
                // A name cannot hold a slash, so mm_day stands for mm/day.
                power = below || (measured && word.power() > 0) ? -Math.abs(power) : power;
                size = size.multiply(word.size().pow(power));
                // Plants that are counted are a plain number.
                if (word.quantity() != Quantity.PLANTS || power < 0) {
                    powers.merge(word.quantity(), word.power() * power, Integer::sum);
                    measured |= word.power() > 0;
                }
                scale = word.quantity() == Quantity.TEMPERATURE ? word : scale;
            }
        }
        powers.values().removeIf(power -> power == 0);
        double zero =
                scale == null ? 0 : scale.zero() * scale.size().divide(size).doubleValue();
        // A bare number, such as 2019 or 12, is a label.
        return plain.matches("[\\d .,]*") && !plain.matches("10*|0[.,]0*1")
                ? Optional.empty()
                : Optional.of(new Unit(text.strip(), size, zero, powers));
    }

    private static BigFraction number(Matcher token) {
        String digits = token.group("part") != null
                ? "1e-" + (token.group("part").length() - 1)
                : token.group("ten") != null
                        ? "1e" + token.group("ten")
                        : token.group("number")
                                .replaceFirst("^([1-9]\\d*),(\\d{3})$", "$1$2")
                                .replace(',', '.')
                                .replaceFirst("^0(\\d+)$", "0.$1");
        BigDecimal number = new BigDecimal(digits);
        return new BigFraction(number.unscaledValue()).multiply(new BigFraction(10).pow(-number.scale()));
    }

    /** Whether both measure the same kind of thing. */
    public boolean convertsTo(Unit other) {
        return powers.equals(other.powers);
    }

    /** Whether a value is the same in both. */
    public boolean isSameAs(Unit other) {
        return convertsTo(other) && size.equals(other.size) && zero == other.zero;
    }

    /** Turns values in this unit into another of its kind. A temperature is a reading, not a difference. */
    public DoubleUnaryOperator to(Unit other) {
        if (!convertsTo(other)) {
            throw new IllegalArgumentException(this + " cannot be converted to " + other);
        }
        BigFraction ratio = size.divide(other.size);
        // Dividing by 10 is exact where multiplying by 0.1 is not.
        boolean shrinks = ratio.compareTo(BigFraction.ONE) < 0;
        double times = shrinks ? 1 : ratio.doubleValue();
        double over = shrinks ? ratio.reciprocal().doubleValue() : 1;
        return value -> (value - zero) * times / over + other.zero;
    }

    /** Whether it only names what is counted, as "larvae" does. */
    boolean isPlainNumber() {
        return powers.isEmpty() && size.equals(BigFraction.ONE);
    }

    /** As it was written. */
    @Override
    public String toString() {
        return text;
    }
}
