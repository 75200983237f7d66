/** What a plug-in implements to show results in the workbench. */
@NullMarked
package org.tauscope.ui;

import org.jspecify.annotations.NullMarked;
