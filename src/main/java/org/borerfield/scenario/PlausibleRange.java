package org.borerfield.scenario;

import org.borerfield.io.Numbers;

/**
 * The values that an uncertain number might have, both ends included.
 *
 * @param whole whether its key takes whole numbers only
 */
public record PlausibleRange(double low, double high, boolean whole) {
    /**
     * Whether draws are spread evenly over its logarithm. A range that spans more than tenfold says that the order of
     * magnitude is unknown, and even draws would nearly all fall in the top one.
     */
    public boolean logarithmic() {
        return low > 0 && high > 10 * low * (1 + 1e-9);
    }

    @Override
    public String toString() {
        return Numbers.rounded(low, 6) + " to " + Numbers.rounded(high, 6);
    }
}
