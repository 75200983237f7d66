/** The generated parser for completion, and the source of its tokens. */
@NullMarked
package org.tauscope.dsl.ide.contentassist.antlr;

import org.jspecify.annotations.NullMarked;
