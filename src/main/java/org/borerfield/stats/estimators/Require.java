package org.borerfield.stats.estimators;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Numbers;

/** Checks on the numbers that an estimator is given. */
final class Require {
    private Require() {}

    static void positive(String what, double... values) {
        each(what, "above 0", value -> value > 0, values);
    }

    static void notNegative(String what, double... values) {
        each(what, "0 or more", value -> value >= 0, values);
    }

    static void each(String what, String rule, DoublePredicate allowed, double... values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || !allowed.test(values[i])) {
                throw new BadInputException(what + " must be " + rule + ", but "
                        + (values.length == 1 ? "is " : "value " + (i + 1) + " is ") + Numbers.rounded(values[i], 6)
                        + ".");
            }
        }
    }

    static void rising(String what, double[] values) {
        each(what, "a number", value -> true, values);
        for (int i = 1; i < values.length; i++) {
            if (values[i] <= values[i - 1]) {
                throw new BadInputException(what + " must rise from row to row, but value " + (i + 1) + " is "
                        + Numbers.rounded(values[i], 6) + ", after " + Numbers.rounded(values[i - 1], 6)
                        + ". Sort the rows.");
            }
        }
    }

    static void rows(String estimator, int least, double[] first, double[]... others) {
        if (Arrays.stream(others).anyMatch(column -> column.length != first.length)) {
            throw new BadInputException(estimator + " needs the same number of values in every column.");
        } else if (first.length < least) {
            throw new BadInputException(
                    estimator + " needs at least " + least + " rows, but has " + first.length + ".");
        }
    }
}
