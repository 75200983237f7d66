/** The installed kernels, solvers and analyses, as their extensions describe them. */
@NullMarked
package org.tauscope.core.registry;

import org.jspecify.annotations.NullMarked;
