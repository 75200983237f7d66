package org.tauscope.analyses.internal.map.closedform;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One parametric solution of the characteristic equation on the imaginary axis.
 *
 * @param seeds ascending values of its parameter, at least one in each range where it exists
 * @param formula its answer at a value of the parameter, or null where it has none
 */
record ParametricCurve(List<Double> seeds, DoubleFunction<@Nullable ImaginaryRoot> formula) {}
