/** Density dependence between generations (Karuku 2002, section 2.4). */
@NullMarked
package org.borerfield.models.ricker;

import org.jspecify.annotations.NullMarked;
