package org.borerfield.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The words of which units are made. */
final class UnitWords {
    enum Quantity {
        NUMBER,
        LENGTH,
        MASS,
        TIME,
        TEMPERATURE,
        PLANTS,
        /** Seasons and generations, which have no fixed length. */
        STEPS
    }

    /**
     * @param size in metres, kilograms, days or °C
     * @param zero for a temperature, its reading at 0 °C
     */
    record Word(Quantity quantity, int power, BigFraction size, double zero) {}

    private static final Map<String, Word> WORDS = new HashMap<>();

    static {
        define(Quantity.NUMBER, 0, 1, 100, "% percent percentage pct hundredth hundredths");
        define(Quantity.NUMBER, 0, 1, 1000, "‰ permille thousandth thousandths");
        define(Quantity.NUMBER, 0, 1, 10, "tenth tenths");
        define(Quantity.NUMBER, 0, 100, 1, "hundred hundreds");
        define(Quantity.NUMBER, 0, 1000, 1, "thousand thousands");
        define(Quantity.NUMBER, 0, 1_000_000, 1, "million millions");
        define(
                Quantity.NUMBER,
                0,
                1,
                1,
                "# n no nr number numbers count counts proportion fraction share individual individuals ind insect insects"
                        + " larva larvae egg eggs pupae adult adults moths borers female females hosts prey units");
        define(Quantity.LENGTH, 1, 1, 1000, "mm mms millimetre millimetres millimeter millimeters");
        define(Quantity.LENGTH, 1, 1, 100, "cm centimetre centimetres centimeter centimeters");
        define(Quantity.LENGTH, 1, 1, 1, "m metre metres meter meters");
        define(Quantity.LENGTH, 1, 1000, 1, "km kilometre kilometres kilometer kilometers");
        define(Quantity.LENGTH, 1, 254, 10_000, "in ins inch inches");
        define(Quantity.LENGTH, 1, 3048, 10_000, "ft foot feet");
        define(Quantity.LENGTH, 1, 9144, 10_000, "yd yard yards");
        define(Quantity.LENGTH, 1, 1_609_344, 1000, "mi mile miles");
        define(Quantity.LENGTH, 2, 10_000, 1, "ha hectare hectares");
        define(Quantity.LENGTH, 3, 1, 1000, "l litre litres liter liters");
        define(Quantity.MASS, 1, 1, 1, "kg");
        define(Quantity.MASS, 1, 1, 1000, "g gram grams");
        define(Quantity.MASS, 1, 1, 1_000_000, "mg");
        define(Quantity.TIME, 1, 1, 86_400, "s sec secs second seconds");
        define(Quantity.TIME, 1, 1, 1440, "min mins minute minutes");
        define(Quantity.TIME, 1, 1, 24, "h hr hrs hour hours");
        define(Quantity.TIME, 1, 1, 1, "d day days dia dias jour jours");
        define(Quantity.TIME, 1, 7, 1, "wk wks week weeks");
        define(Quantity.TIME, 1, 1461, 48, "mo month months");
        define(Quantity.TIME, 1, 1461, 4, "yr yrs year years");
        define(Quantity.PLANTS, 1, 1, 1, "plant plants");
        define(Quantity.STEPS, 1, 1, 1, "season seasons generation generations step steps");
        temperature(BigFraction.ONE, 0, "c oc celsius centigrade");
        temperature(new BigFraction(5, 9), 32, "f fahrenheit");
        temperature(BigFraction.ONE, 273.15, "k kelvin kelvins");
    }

    private UnitWords() {}

    private static void define(Quantity quantity, int power, int numerator, int denominator, String spellings) {
        Word word = new Word(quantity, power, new BigFraction(numerator, denominator), 0);
        Arrays.stream(spellings.split(" ", -1)).forEach(spelling -> WORDS.put(spelling, word));
    }

    private static void temperature(BigFraction size, double zero, String spellings) {
        Word word = new Word(Quantity.TEMPERATURE, 1, size, zero);
        Arrays.stream(spellings.split(" ", -1)).forEach(spelling -> WORDS.put(spelling, word));
    }

    static @Nullable Word find(String spelling) {
        return WORDS.get(spelling);
    }

    /** In lower case, with one spelling for degrees, powers and "per", and without words that change nothing. */
    static String plain(String text) {
        return Normalizer.normalize(text.replace("Â", "").replaceAll("[º˚]", "°"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[−–]", "-")
                .replace('⁄', '/')
                // A degree sign that has been through the wrong code page may be any of these.
                .replaceAll("[°?\uFFFD∞_·]|(?<!\\d)\\.(?!\\d)", " ")
                .replaceAll("\\bdeg(ree)?s? *(?=[cfk])", " ")
                .replaceAll("\\bof *$", "f")
                .replaceAll("\\^|\\*\\*", "")
                .replace("per cent", "%")
                .replaceAll("\\bper(?![a-z])", "/")
                .replaceAll("\\b(mm|cm)(day|d|hour|hr|h)\\b", "$1/$2")
                .replace("kgm", "kg m")
                .replaceAll("^ *1 */ *(10+)(?:ths?)?(?!\\d)", "1/$1 ")
                .replaceAll("^ *in +(?![a-z]+-\\d)(?=[a-z%\\d])", "")
                .replaceAll("\\b(of|an?|the|mean|total|water|equivalent|crop|maize|feeding|parasitised|live)\\b", " ")
                .strip();
    }
}
