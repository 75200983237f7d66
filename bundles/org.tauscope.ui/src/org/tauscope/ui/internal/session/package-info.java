/**
 * The state of each open spec: its text, its changed parameters and its analyses. Unless a class
 * says otherwise, only the UI thread uses it.
 */
@NullMarked
package org.tauscope.ui.internal.session;

import org.jspecify.annotations.NullMarked;
