/** Turns a figure into shapes, text and images on a canvas. */
@NullMarked
package org.tauscope.plot.internal.layout;

import org.jspecify.annotations.NullMarked;
