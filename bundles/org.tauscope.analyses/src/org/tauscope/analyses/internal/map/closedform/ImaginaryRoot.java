package org.tauscope.analyses.internal.map.closedform;

/**
 * A formula's answer: where in a plane the root iΩ exists.
 *
 * @param frequency Ω, of either sign, which stands for the paper's ±ω
 * @param first the first coordinate; for a delay, the angle Ωτ0
 * @param second the second coordinate, likewise
 * @param dashed whether it lies on the second branch of the paper's arcsine
 */
record ImaginaryRoot(double frequency, double first, double second, boolean dashed) {}
