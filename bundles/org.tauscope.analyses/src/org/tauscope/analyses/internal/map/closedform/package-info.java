/**
 * The closed-form boundaries of Gjurchinovski, Jüngling, Urumov and Schöll, for an unstable focus
 * under delay lines that commute with it.
 */
@NullMarked
package org.tauscope.analyses.internal.map.closedform;

import org.jspecify.annotations.NullMarked;
