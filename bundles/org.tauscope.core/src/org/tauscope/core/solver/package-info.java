/** Solvers, which find a linear system's rightmost roots, and what they return. */
@NullMarked
package org.tauscope.core.solver;

import org.jspecify.annotations.NullMarked;
