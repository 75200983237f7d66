/**
 * A model as a program over its parameters. A front end, such as the spec language, records numbers
 * on a tape and matrices, delays and lines as parts, and gets a {@link
 * org.tauscope.core.study.Model}. This package is shared with the product's own front end, and is
 * not part of the API.
 */
@NullMarked
package org.tauscope.core.program;

import org.jspecify.annotations.NullMarked;
