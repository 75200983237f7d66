/** The application: its workspace, window, perspective and theme. */
@NullMarked
package org.tauscope.ui.internal.app;

import org.jspecify.annotations.NullMarked;
