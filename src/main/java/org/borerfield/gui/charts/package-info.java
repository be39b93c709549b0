/** Live charts of the individuals beside the equations and the field counts. */
@NullMarked
package org.borerfield.gui.charts;

import org.jspecify.annotations.NullMarked;
