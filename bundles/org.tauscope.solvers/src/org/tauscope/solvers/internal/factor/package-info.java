/** Factors of the characteristic determinant: their Newton steps, and counts of their roots. */
@NullMarked
package org.tauscope.solvers.internal.factor;

import org.jspecify.annotations.NullMarked;
