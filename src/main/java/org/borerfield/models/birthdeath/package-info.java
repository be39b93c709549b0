/** Individuals that are born, die and move: the one behaviour that the equation models share. */
@NullMarked
package org.borerfield.models.birthdeath;

import org.jspecify.annotations.NullMarked;
