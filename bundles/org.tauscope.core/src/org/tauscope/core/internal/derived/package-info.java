/** Derives transforms, quadrature rules and breakpoints from the little that defines a kernel. */
@NullMarked
package org.tauscope.core.internal.derived;

import org.jspecify.annotations.NullMarked;
