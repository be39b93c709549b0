/** Turns a table into one of the field statistics, as text, JSON and a page with charts. */
@NullMarked
package org.borerfield.report.stats;

import org.jspecify.annotations.NullMarked;
