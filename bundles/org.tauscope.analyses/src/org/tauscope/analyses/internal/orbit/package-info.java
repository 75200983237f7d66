/** The analysis {@code orbit}: a periodic orbit with its multipliers. */
@NullMarked
package org.tauscope.analyses.internal.orbit;

import org.jspecify.annotations.NullMarked;
