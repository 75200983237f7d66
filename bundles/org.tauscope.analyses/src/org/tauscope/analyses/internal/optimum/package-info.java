/** The analysis {@code optimize}: the fastest decay within bounds on some parameters. */
@NullMarked
package org.tauscope.analyses.internal.optimum;

import org.jspecify.annotations.NullMarked;
