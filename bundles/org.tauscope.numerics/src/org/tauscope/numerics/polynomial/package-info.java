/** Piecewise polynomials and quadrature. */
@NullMarked
package org.tauscope.numerics.polynomial;

import org.jspecify.annotations.NullMarked;
