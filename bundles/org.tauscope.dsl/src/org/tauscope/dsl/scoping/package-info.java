/** What the names in a spec stand for. */
@NullMarked
package org.tauscope.dsl.scoping;

import org.jspecify.annotations.NullMarked;
