package org.borerfield.models;

import org.borerfield.scenario.Scenario;

/** A model, found by name through {@code ServiceLoader}. */
public interface Model {
    /** The value of the scenario's {@code model} key. */
    String name();

    /** One line for lists of models. */
    String description();

    /** The record of the model's own top-level keys, such as {@code parameters} and {@code initial}. */
    Class<? extends Record> keys();

    /** Reads the scenario's files and makes every remaining check, so that bad input is refused before anything runs. */
    Twins prepare(Scenario scenario);
}
