/** Translates the tree of a spec into a study, checking types, sizes and values on the way. */
@NullMarked
package org.tauscope.dsl.internal.compile;

import org.jspecify.annotations.NullMarked;
