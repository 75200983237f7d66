/** The analysis {@code map}, with its tables, figures and words. */
@NullMarked
package org.tauscope.analyses.internal.map;

import org.jspecify.annotations.NullMarked;
