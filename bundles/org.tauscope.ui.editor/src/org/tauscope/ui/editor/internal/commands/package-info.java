/** The commands of the Source menu. */
@NullMarked
package org.tauscope.ui.editor.internal.commands;

import org.jspecify.annotations.NullMarked;
