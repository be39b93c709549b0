/** Growth by a fixed ratio in each generation (Karuku 2002, section 2.1). */
@NullMarked
package org.borerfield.models.geometric;

import org.jspecify.annotations.NullMarked;
