/** Delays, and the kernels that make them from a spec's arguments. */
@NullMarked
package org.tauscope.core.kernel;

import org.jspecify.annotations.NullMarked;
