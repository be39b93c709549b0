/** One scenario from file to results: the library's front door. */
@NullMarked
package org.borerfield.run;

import org.jspecify.annotations.NullMarked;
