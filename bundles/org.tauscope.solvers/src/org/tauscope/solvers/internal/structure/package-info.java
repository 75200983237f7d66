/** Splits the characteristic determinant into the smallest factors that its matrices allow. */
@NullMarked
package org.tauscope.solvers.internal.structure;

import org.jspecify.annotations.NullMarked;
