/** Analyses, what they are given to run with, and what they return. */
@NullMarked
package org.tauscope.core.analysis;

import org.jspecify.annotations.NullMarked;
