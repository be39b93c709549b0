/** A risk map's results: GeoTIFFs, risk.csv, and the report with its maps. */
@NullMarked
package org.borerfield.risk.report;

import org.jspecify.annotations.NullMarked;
