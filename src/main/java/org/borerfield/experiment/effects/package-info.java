/** Effects, response curves and sensitivity indices, summed up as the runs arrive. Not part of the library's API. */
@NullMarked
package org.borerfield.experiment.effects;

import org.jspecify.annotations.NullMarked;
