/** What all numerical methods share. Nothing in this bundle knows of delays. */
@NullMarked
package org.tauscope.numerics;

import org.jspecify.annotations.NullMarked;
