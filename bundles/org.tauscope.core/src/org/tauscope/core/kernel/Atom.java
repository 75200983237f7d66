package org.tauscope.core.kernel;

/**
 * A point of a distribution that carries weight of its own.
 *
 * @param position where it lies, on the distribution's own scale
 * @param weight its share of the total weight 1
 */
public record Atom(double position, double weight) {}
