/** Follows the edge of the stable domain through a plane of two parameters. */
@NullMarked
package org.tauscope.analyses.internal.boundary;

import org.jspecify.annotations.NullMarked;
