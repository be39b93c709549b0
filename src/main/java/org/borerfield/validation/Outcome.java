package org.borerfield.validation;

import org.borerfield.scenario.KeySpec;

/** What became of a claim. */
public enum Outcome {
    REPRODUCED,
    /** Ours matches a stated correction of the published value. */
    MISPRINT,
    NOT_REPRODUCED;

    public String words() {
        return KeySpec.word(this).replace('-', ' ');
    }
}
