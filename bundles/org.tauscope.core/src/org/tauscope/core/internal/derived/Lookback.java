package org.tauscope.core.internal.derived;

import java.util.List;

/**
 * How a delay reads a signal in time: the weighted sum of point delays and continuous parts.
 *
 * @param heads its point delays
 * @param spreads its continuous part, if it has one
 */
public record Lookback(List<ReadHead> heads, List<Spread> spreads) {
  /** Returns how far back it can read. */
  public double longest() {
    return Math.max(
        heads.stream().mapToDouble(ReadHead::longest).max().orElse(0),
        spreads.stream().mapToDouble(Spread::longest).max().orElse(0));
  }

  /** Returns how little back it can read. */
  public double shortest() {
    double none = Double.POSITIVE_INFINITY;
    return Math.min(
        heads.stream().mapToDouble(ReadHead::shortest).min().orElse(none),
        spreads.stream().mapToDouble(Spread::shortest).min().orElse(none));
  }
}
