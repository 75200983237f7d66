/** The analysis {@code intervals}: where in the range of one parameter a system is stable. */
@NullMarked
package org.tauscope.analyses.internal.intervals;

import org.jspecify.annotations.NullMarked;
