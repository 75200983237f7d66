/** Writes results as CSV, JSON and pictures, whole or not at all. */
@NullMarked
package org.tauscope.plot.files;

import org.jspecify.annotations.NullMarked;
