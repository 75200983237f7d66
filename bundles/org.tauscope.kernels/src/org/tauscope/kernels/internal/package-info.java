/** The built-in delay kernels, each with its transform in closed form. */
@NullMarked
package org.tauscope.kernels.internal;

import org.jspecify.annotations.NullMarked;
