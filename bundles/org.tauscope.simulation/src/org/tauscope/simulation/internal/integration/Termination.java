package org.tauscope.simulation.internal.integration;

import java.util.List;
import org.tauscope.core.result.Trajectory.Ending;

/**
 * How an integration ended.
 *
 * @param time how far it came
 * @param steps the number of accepted steps
 * @param note a sentence on why it ended early, or empty
 * @param outOfWork whether it was the limit on work or memory that ended it
 * @param methods the names of the methods that it used
 * @param switches how many switches were located
 * @param slidingFrom when the solution first slid along a surface, or NaN
 * @param onlySampled whether a step could not be shown to hide no pulse in a state
 */
public record Termination(
    Ending ending,
    double time,
    int steps,
    String note,
    boolean outOfWork,
    List<String> methods,
    int switches,
    double slidingFrom,
    boolean onlySampled) {}
