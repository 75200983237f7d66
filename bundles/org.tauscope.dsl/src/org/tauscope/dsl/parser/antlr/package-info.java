/** The generated parser, and the source of its tokens. */
@NullMarked
package org.tauscope.dsl.parser.antlr;

import org.jspecify.annotations.NullMarked;
