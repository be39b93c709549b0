/** Charts, maps, HTML pages and result files. */
@NullMarked
package org.borerfield.report;

import org.jspecify.annotations.NullMarked;
