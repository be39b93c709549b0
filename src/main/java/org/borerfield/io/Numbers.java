package org.borerfield.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same under every locale. */
public final class Numbers {
    private Numbers() {}

    /** Full precision, for files: reading it back gives the same double. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value);
    }

    /** Three significant digits, for people; whole numbers keep all their digits. */
    public static String brief(double value) {
        return rounded(value, 3);
    }

    /** That many significant digits, for people. A number that fills them before its point is whole, with commas. */
    public static String rounded(double value, int digits) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        } else if (size != 0 && (size < 1e-4 || size >= 1e15)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).replaceFirst("\\.?0*e", "e");
        } else if (size >= Math.pow(10, digits - 1)) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A sum of money to three significant digits, however large: 41,237 is "41,200". */
    public static String money(double value) {
        return Double.isFinite(value)
                ? brief(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue())
                : brief(value);
    }

    /** A share as a percentage: 0.253 is "25%", 0.0123 is "1.2%". */
    public static String percent(double share) {
        return Math.abs(share) < 5e-5 ? "0%" : rounded(100 * share, Math.abs(share) < 1e-3 ? 1 : 2) + "%";
    }

    /** As {@link #percent}, with a plus sign on gains. */
    public static String signedPercent(double share) {
        return (share >= 5e-5 ? "+" : "") + percent(share);
    }
}
