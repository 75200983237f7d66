/** The analysis {@code kernel}: a delay in time, as a distribution and as a filter. */
@NullMarked
package org.tauscope.analyses.internal.kernel;

import org.jspecify.annotations.NullMarked;
