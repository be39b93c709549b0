/** The files and pages that run, solve, explain and describe leave. */
@NullMarked
package org.borerfield.report.runs;

import org.jspecify.annotations.NullMarked;
