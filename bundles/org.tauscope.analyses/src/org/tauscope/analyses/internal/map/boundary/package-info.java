/** Follows the edge of the stable domain through a plane of two parameters. */
@NullMarked
package org.tauscope.analyses.internal.map.boundary;

import org.jspecify.annotations.NullMarked;
