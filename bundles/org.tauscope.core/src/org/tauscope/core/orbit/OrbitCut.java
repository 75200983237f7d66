package org.tauscope.core.orbit;

import java.util.function.DoubleFunction;

/**
 * A linear condition that takes the place of a fixed parameter: ∫ w(s) · x(s) ds + a T + b p =
 * value, for the states x over the phase s, the period T and the parameter p.
 *
 * @param weights w
 * @param byPeriod a
 * @param byParameter b
 * @param scale a change of the parameter that changes the orbit by no more than its own size
 */
record OrbitCut(
    DoubleFunction<double[]> weights,
    double byPeriod,
    double byParameter,
    double value,
    double scale) {}
