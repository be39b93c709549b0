/** One stem borer and its competing parasitoids, a step a season (Karuku 2002). */
@NullMarked
package org.borerfield.models.hostparasitoid;

import org.jspecify.annotations.NullMarked;
