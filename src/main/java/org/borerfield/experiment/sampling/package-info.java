/** Points in the unit cube, each worked out from its number, so that no design is held in memory. Not part of the library's API. */
@NullMarked
package org.borerfield.experiment.sampling;

import org.jspecify.annotations.NullMarked;
