/** The built-in result views, and the view that explains their results in words. */
@NullMarked
package org.tauscope.ui.views.internal;

import org.jspecify.annotations.NullMarked;
