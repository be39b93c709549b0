/** Competition between any number of logistic populations (Karuku 2002, section 2.5). */
@NullMarked
package org.borerfield.models.lotkavolterra;

import org.jspecify.annotations.NullMarked;
