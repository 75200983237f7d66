/** Explains a syntax error by the slip that a person is likely to have made. */
@NullMarked
package org.tauscope.dsl.internal.slips;

import org.jspecify.annotations.NullMarked;
