/** Writing and copying the picture and the data of a view. */
@NullMarked
package org.tauscope.ui.internal.export;

import org.jspecify.annotations.NullMarked;
