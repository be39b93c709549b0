/** A region's monthly climate, read from GeoTIFFs, NetCDF or a table of stations, and checked. */
@NullMarked
package org.borerfield.risk.climate;

import org.jspecify.annotations.NullMarked;
