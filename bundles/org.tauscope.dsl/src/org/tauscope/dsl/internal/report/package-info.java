/** Words and places of diagnostics. */
@NullMarked
package org.tauscope.dsl.internal.report;

import org.jspecify.annotations.NullMarked;
