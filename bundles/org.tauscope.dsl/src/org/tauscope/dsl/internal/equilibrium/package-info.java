/** Finds the equilibrium of a system of equations and follows it as parameters change. */
@NullMarked
package org.tauscope.dsl.internal.equilibrium;

import org.jspecify.annotations.NullMarked;
