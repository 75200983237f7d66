/** The analyses {@code roots} and {@code map}, and what all analyses share. */
@NullMarked
package org.tauscope.analyses.internal;

import org.jspecify.annotations.NullMarked;
