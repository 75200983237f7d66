package org.tauscope.numerics.continuation;

/**
 * Where the next point of a curve is expected. It is to be sought on the hyperplane through that
 * place, {@code normal · (x - place) = 0}, which is Keller's pseudo-arclength condition.
 *
 * @param place the predicted coordinates; at a bound, that coordinate is exactly the bound
 * @param normal a unit vector in the direction of travel; at a bound, along that coordinate's axis
 * @param step the length of the step, before it was cut short at a bound
 * @param order the degree of the predicting polynomial; 0 where only the first direction is known
 * @param atBound whether the step ends on a bound
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Prediction(
    double[] place, double[] normal, double step, int order, boolean atBound) {}
