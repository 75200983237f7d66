/** Tells what a solution does in the long run. */
@NullMarked
package org.tauscope.simulation.internal.behaviour;

import org.jspecify.annotations.NullMarked;
