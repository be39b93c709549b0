/** The MASON engine: plants and insects on a grid, stepped in parallel tiles. */
@NullMarked
package org.borerfield.field;

import org.jspecify.annotations.NullMarked;
