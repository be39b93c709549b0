/** Malthusian growth or decay (Karuku 2002, section 2.2). */
@NullMarked
package org.borerfield.models.exponential;

import org.jspecify.annotations.NullMarked;
