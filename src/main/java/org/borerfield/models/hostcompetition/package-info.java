/** Stem borers that compete on seasonal crops and perennial grasses (Otieno 2001). */
@NullMarked
package org.borerfield.models.hostcompetition;

import org.jspecify.annotations.NullMarked;
