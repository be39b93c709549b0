/** Whole life cycles of borers and parasitoids, a step a day on real dates, and their mean-field twin. */
@NullMarked
package org.borerfield.models.lifecycle;

import org.jspecify.annotations.NullMarked;
