/** The desktop window: a gallery of scenarios, and a run to watch, question and steer. */
@NullMarked
package org.borerfield.gui;

import org.jspecify.annotations.NullMarked;
