/** Systems at fixed parameter values: linearised for solvers, and in full for simulation. */
@NullMarked
package org.tauscope.core.system;

import org.jspecify.annotations.NullMarked;
