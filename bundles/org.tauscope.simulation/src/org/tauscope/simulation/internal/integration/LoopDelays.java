package org.tauscope.simulation.internal.integration;

import java.util.List;
import java.util.stream.Stream;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.ClosedLoop;

/**
 * The delays of a loop as they act in time.
 *
 * @param ofPlant those of its equations; a variable one counts as 0
 * @param ofLinks those of its links, with their latencies
 */
record LoopDelays(List<DelayOperator> ofPlant, List<DelayOperator> ofLinks) {
  static LoopDelays of(ClosedLoop loop, DelayOperators operators) {
    return new LoopDelays(
        loop.equations().delays().stream().map(delay -> operators.of(delay, 0)).toList(),
        loop.links().stream().map(link -> operators.of(link.delay(), link.latency())).toList());
  }

  boolean hasDensity() {
    return Stream.concat(ofPlant.stream(), ofLinks.stream())
        .anyMatch(delay -> !delay.densities().isEmpty());
  }

  /** Returns how far back they reach. */
  double span() {
    return Stream.concat(ofPlant.stream(), ofLinks.stream())
        .mapToDouble(DelayOperator::longest)
        .max()
        .orElse(0);
  }
}
