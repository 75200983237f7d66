/** The analysis {@code lyapunov}: exponents from the variational equations along a solution. */
@NullMarked
package org.tauscope.simulation.internal.lyapunov;

import org.jspecify.annotations.NullMarked;
