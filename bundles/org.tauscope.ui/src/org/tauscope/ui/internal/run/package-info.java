/** The Analysis menu: its commands, and the dialog that makes a new analysis. */
@NullMarked
package org.tauscope.ui.internal.run;

import org.jspecify.annotations.NullMarked;
