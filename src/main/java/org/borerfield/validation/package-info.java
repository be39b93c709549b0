/** Checks the published claims, which are kept as data under validation/, by computing each afresh. */
@NullMarked
package org.borerfield.validation;

import org.jspecify.annotations.NullMarked;
