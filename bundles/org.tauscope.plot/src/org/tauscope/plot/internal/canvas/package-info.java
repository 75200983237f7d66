/** Shapes, text and images on a bitmap, in SVG or in PDF. */
@NullMarked
package org.tauscope.plot.internal.canvas;

import org.jspecify.annotations.NullMarked;
