/** Linear algebra: dense, sparse and complex. */
@NullMarked
package org.tauscope.numerics.linear;

import org.jspecify.annotations.NullMarked;
