/**
 * The root solver: splits the characteristic determinant, searches each factor, and joins the
 * roots.
 */
@NullMarked
package org.tauscope.solvers.internal;

import org.jspecify.annotations.NullMarked;
