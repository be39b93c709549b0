/** Many runs of one scenario: treatments, sweeps, sensitivity and calibration. The packages below this one are its workings. */
@NullMarked
package org.borerfield.experiment;

import org.jspecify.annotations.NullMarked;
