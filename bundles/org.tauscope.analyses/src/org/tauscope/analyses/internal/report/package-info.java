/** Pictures and words for the results. */
@NullMarked
package org.tauscope.analyses.internal.report;

import org.jspecify.annotations.NullMarked;
