/**
 * The analysis {@code branch}: equilibria and orbits along a parameter, with their bifurcations.
 */
@NullMarked
package org.tauscope.analyses.internal.branch;

import org.jspecify.annotations.NullMarked;
