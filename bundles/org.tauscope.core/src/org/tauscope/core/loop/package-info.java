/**
 * The closed loop in the one form that all solvers and integrators read: groups of signals, linear
 * links between them, and the plant's nonlinear equations.
 */
@NullMarked
package org.tauscope.core.loop;

import org.jspecify.annotations.NullMarked;
