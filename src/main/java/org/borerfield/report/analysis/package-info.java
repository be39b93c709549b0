/** The charts, tables and page of {@code analyze}. */
@NullMarked
package org.borerfield.report.analysis;

import org.jspecify.annotations.NullMarked;
