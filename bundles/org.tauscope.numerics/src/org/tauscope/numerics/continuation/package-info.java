/** Following curves and roots as a parameter changes. */
@NullMarked
package org.tauscope.numerics.continuation;

import org.jspecify.annotations.NullMarked;
