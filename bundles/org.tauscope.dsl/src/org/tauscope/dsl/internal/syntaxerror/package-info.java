/** Explains syntax errors by their likely cause. */
@NullMarked
package org.tauscope.dsl.internal.syntaxerror;

import org.jspecify.annotations.NullMarked;
