/** Connects the platform's Generic Editor to the language services. */
@NullMarked
package org.tauscope.ui.editor.internal;

import org.jspecify.annotations.NullMarked;
