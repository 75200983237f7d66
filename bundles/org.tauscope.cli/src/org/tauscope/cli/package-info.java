/** The command line. It runs on a flat class path, without Equinox, so that it starts quickly. */
@NullMarked
package org.tauscope.cli;

import org.jspecify.annotations.NullMarked;
