/** A figure on the screen: drawing in the background, zoom, pan and the pointer. */
@NullMarked
package org.tauscope.ui.views.internal.plot;

import org.jspecify.annotations.NullMarked;
