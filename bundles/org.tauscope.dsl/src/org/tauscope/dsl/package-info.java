/** Reads specs: from bytes to text, and from text to diagnostics and a study. */
@NullMarked
package org.tauscope.dsl;

import org.jspecify.annotations.NullMarked;
