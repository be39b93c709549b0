package org.borerfield.models.lifecycle.biology;

import org.jspecify.annotations.Nullable;

/**
 * One stage as the victim of one attack.
 *
 * @param suitability the share of attacks that succeed
 * @param eggShare for an egg mass, the chance that an attack reaches each egg
 * @param carrier what a parasitised victim becomes; null if it is eaten
 */
public record Victim(
        Attack attack,
        Stage stage,
        double suitability,
        double eggShare,
        @Nullable Stage carrier) {
    /** Whether an attack takes some of a mass's eggs and leaves the rest. */
    public boolean partial() {
        return eggShare < 1;
    }
}
