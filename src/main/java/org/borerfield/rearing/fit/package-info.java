/** Chooses and fits a curve of temperature for each rate of a life cycle, with bootstrap replicates. */
@NullMarked
package org.borerfield.rearing.fit;

import org.jspecify.annotations.NullMarked;
