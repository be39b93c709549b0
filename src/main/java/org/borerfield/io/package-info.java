/** Reads text, tables and grids as people save them, and writes tables that any locale can read. */
@NullMarked
package org.borerfield.io;

import org.jspecify.annotations.NullMarked;
