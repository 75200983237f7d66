/** The syntax and the names of the language, as the reader and the editors share them. Not API. */
@NullMarked
package org.tauscope.dsl.language;

import org.jspecify.annotations.NullMarked;
