/** The window's colours, icons and plain parts. */
@NullMarked
package org.borerfield.gui.look;

import org.jspecify.annotations.NullMarked;
