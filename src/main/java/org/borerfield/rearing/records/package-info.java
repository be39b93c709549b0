/** Life tables at constant temperatures, read from tidy tables or from ILCYM's files. */
@NullMarked
package org.borerfield.rearing.records;

import org.jspecify.annotations.NullMarked;
