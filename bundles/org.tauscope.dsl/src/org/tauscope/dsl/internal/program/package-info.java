/** A spec's expressions in compiled form, and their evaluation. Nothing here knows EMF. */
@NullMarked
package org.tauscope.dsl.internal.program;

import org.jspecify.annotations.NullMarked;
