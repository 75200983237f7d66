/** The language services, as an editor calls them. Not API. */
@NullMarked
package org.tauscope.dsl.ide.editing;

import org.jspecify.annotations.NullMarked;
