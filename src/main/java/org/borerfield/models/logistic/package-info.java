/** Growth to a carrying capacity (Karuku 2002, section 2.3). */
@NullMarked
package org.borerfield.models.logistic;

import org.jspecify.annotations.NullMarked;
