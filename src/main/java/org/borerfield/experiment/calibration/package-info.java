/** Fitting a scenario's values to observed counts. Not part of the library's API. */
@NullMarked
package org.borerfield.experiment.calibration;

import org.jspecify.annotations.NullMarked;
