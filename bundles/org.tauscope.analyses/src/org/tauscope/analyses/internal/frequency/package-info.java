/**
 * The analyses {@code response} and {@code margins}: a transfer function along the imaginary axis,
 * bounded between the frequencies at which it is evaluated.
 */
@NullMarked
package org.tauscope.analyses.internal.frequency;

import org.jspecify.annotations.NullMarked;
