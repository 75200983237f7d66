/** The analysis {@code roots}, with its figure and words. */
@NullMarked
package org.tauscope.analyses.internal.roots;

import org.jspecify.annotations.NullMarked;
