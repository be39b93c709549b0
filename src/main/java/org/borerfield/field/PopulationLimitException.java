package org.borerfield.field;

import org.borerfield.io.Numbers;

/** More individuals than the field may hold. The field cannot be stepped any further. */
public final class PopulationLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PopulationLimitException(long limit) {
        super("more than " + Numbers.brief((double) limit) + " individuals");
    }
}
