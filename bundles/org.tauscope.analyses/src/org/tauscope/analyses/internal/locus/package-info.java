/** The analysis {@code locus}: the paths of the rightmost roots along one parameter. */
@NullMarked
package org.tauscope.analyses.internal.locus;

import org.jspecify.annotations.NullMarked;
