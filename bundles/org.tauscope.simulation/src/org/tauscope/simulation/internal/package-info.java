/** The analysis {@code simulate}: its settings, results, figures and words. */
@NullMarked
package org.tauscope.simulation.internal;

import org.jspecify.annotations.NullMarked;
