/** Finds an equilibrium from a guess, and follows it as the parameters change. */
@NullMarked
package org.tauscope.core.internal.equilibrium;

import org.jspecify.annotations.NullMarked;
