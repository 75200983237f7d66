/** Tokens, names and numbers, and the parser that works without an injector. */
@NullMarked
package org.tauscope.dsl.syntax;

import org.jspecify.annotations.NullMarked;
