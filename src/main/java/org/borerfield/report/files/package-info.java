/** Says how a user's file was understood. */
@NullMarked
package org.borerfield.report.files;

import org.jspecify.annotations.NullMarked;
