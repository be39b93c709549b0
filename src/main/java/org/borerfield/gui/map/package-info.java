/** The field on MASON's display: its portrayals, legend, tools and inspectors. */
@NullMarked
package org.borerfield.gui.map;

import org.jspecify.annotations.NullMarked;
