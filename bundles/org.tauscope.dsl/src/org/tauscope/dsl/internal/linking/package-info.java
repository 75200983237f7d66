/** Gives each name in a spec its meaning. */
@NullMarked
package org.tauscope.dsl.internal.linking;

import org.jspecify.annotations.NullMarked;
