/** The results of the built-in analyses, as typed and immutable data. */
@NullMarked
package org.tauscope.core.result;

import org.jspecify.annotations.NullMarked;
