package org.borerfield.stats;

import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.borerfield.io.Numbers;

/** A statistic that some data leave undefined. It is then never NaN, but says why. */
public final class Figure {
    private final double value;
    private final String because;

    private Figure(double value, String because) {
        this.value = value;
        this.because = because;
    }

    public static Figure of(double value) {
        return Double.isFinite(value)
                ? new Figure(value + 0.0, "")
                : undefined("the numbers are too large or too small to work with");
    }

    /** The reason follows the word "because". */
    public static Figure undefined(String because) {
        return new Figure(Double.NaN, because);
    }

    /** Undefined for that reason if the condition holds, and otherwise the value. */
    public static Figure unless(boolean condition, String because, DoubleSupplier value) {
        return condition ? undefined(because) : of(value.getAsDouble());
    }

    public boolean isDefined() {
        return because.isEmpty();
    }

    /** Throws {@code IllegalStateException} if it is undefined. */
    public double value() {
        if (!isDefined()) {
            throw new IllegalStateException(toString());
        }
        return value;
    }

    public double orElse(double other) {
        return isDefined() ? value : other;
    }

    /** Why it is undefined; empty if it is defined. */
    public String because() {
        return because;
    }

    public Figure map(DoubleUnaryOperator function) {
        return then(known -> of(function.applyAsDouble(known)));
    }

    public Figure then(DoubleFunction<Figure> function) {
        return isDefined() ? function.apply(value) : this;
    }

    @Override
    public String toString() {
        return isDefined() ? Numbers.rounded(value, 7) : "undefined, because " + because;
    }
}
