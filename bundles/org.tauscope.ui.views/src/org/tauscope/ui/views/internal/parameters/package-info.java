/** The view with a slider and a field for each number of the spec. */
@NullMarked
package org.tauscope.ui.views.internal.parameters;

import org.jspecify.annotations.NullMarked;
