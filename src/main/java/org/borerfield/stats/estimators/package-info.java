/** The papers' ways of getting a model's parameters from data. Unusable data throw {@code BadInputException}. */
@NullMarked
package org.borerfield.stats.estimators;

import org.jspecify.annotations.NullMarked;
