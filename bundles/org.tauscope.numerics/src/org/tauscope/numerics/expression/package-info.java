/** Expressions as data: their values, exact derivatives and ranges. */
@NullMarked
package org.tauscope.numerics.expression;

import org.jspecify.annotations.NullMarked;
