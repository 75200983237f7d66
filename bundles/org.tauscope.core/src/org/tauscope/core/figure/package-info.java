/**
 * What a figure shows, as immutable data: panels, axes and layers in the units of the result.
 *
 * <p>A description names no pixel, font or colour, so one of them feeds the screen, in either
 * theme, and every export. Start at {@link org.tauscope.core.figure.Figure}.
 */
@NullMarked
package org.tauscope.core.figure;

import org.jspecify.annotations.NullMarked;
