/** The form for a scenario's values, made from the types of its keys. */
@NullMarked
package org.borerfield.gui.form;

import org.jspecify.annotations.NullMarked;
