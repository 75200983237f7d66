/** Helpers shared by all parts of the workbench. */
@NullMarked
package org.tauscope.ui.internal;

import org.jspecify.annotations.NullMarked;
