/** Risk maps: a scenario's indices in every pixel of a climate, shared out and resumed as an experiment's runs are. */
@NullMarked
package org.borerfield.risk;

import org.jspecify.annotations.NullMarked;
