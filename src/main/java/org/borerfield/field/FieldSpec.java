package org.borerfield.field;

import java.io.Serializable;

/** What a field is made from, each time that it starts. MASON's checkpoints store it beside the field's state. */
public interface FieldSpec extends Serializable {
    Grid grid();

    /** Fresh rules for one run. */
    Ecology ecology();

    /** The model time at which the schedule ends; infinite if it never does. */
    double duration();

    /** The most insects that the field may hold. */
    long limit();
}
