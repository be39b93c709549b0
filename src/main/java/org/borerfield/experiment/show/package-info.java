/** The tables and charts of an experiment's report. Not part of the library's API. */
@NullMarked
package org.borerfield.experiment.show;

import org.jspecify.annotations.NullMarked;
