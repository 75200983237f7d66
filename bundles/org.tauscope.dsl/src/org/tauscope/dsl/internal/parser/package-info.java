/** Runs the generated parser, within the limits of a spec. */
@NullMarked
package org.tauscope.dsl.internal.parser;

import org.jspecify.annotations.NullMarked;
