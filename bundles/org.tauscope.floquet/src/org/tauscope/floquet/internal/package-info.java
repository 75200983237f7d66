/**
 * The solver {@code floquet}: multipliers of a Galerkin approximation of the monodromy operator.
 */
@NullMarked
package org.tauscope.floquet.internal;

import org.jspecify.annotations.NullMarked;
