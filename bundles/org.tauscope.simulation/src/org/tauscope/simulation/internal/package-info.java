/** The analysis {@code simulate}: an adaptive integrator for delay equations, and its result. */
@NullMarked
package org.tauscope.simulation.internal;

import org.jspecify.annotations.NullMarked;
