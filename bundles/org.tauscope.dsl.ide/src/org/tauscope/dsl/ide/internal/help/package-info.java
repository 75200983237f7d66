/** The names that a spec may use, and their explanations. */
@NullMarked
package org.tauscope.dsl.ide.internal.help;

import org.jspecify.annotations.NullMarked;
