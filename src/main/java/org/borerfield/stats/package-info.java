/** Ecological statistics as pure functions. */
@NullMarked
package org.borerfield.stats;

import org.jspecify.annotations.NullMarked;
