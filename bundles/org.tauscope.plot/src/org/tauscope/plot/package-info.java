/** Draws figures to images and files, with no display. Start at {@link org.tauscope.plot.Plots}. */
@NullMarked
package org.tauscope.plot;

import org.jspecify.annotations.NullMarked;
