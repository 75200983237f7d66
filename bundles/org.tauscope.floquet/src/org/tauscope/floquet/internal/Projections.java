package org.tauscope.floquet.internal;

import java.util.HashMap;
import java.util.Map;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.floquet.internal.Projection.Block;

/** Keeps small projections, which stay the same while a map changes only gains and matrices. */
final class Projections {
  private static final int MOST_ENTRIES = 24;
  private static final int MOST_NUMBERS_EACH = 60_000;

  private record Key(DelayOperator lookback, Mesh mesh) {}

  private final Map<Key, Block[][]> kept = new HashMap<>();

  Block[][] of(DelayOperator lookback, Mesh mesh, Budget budget) {
    if (Projection.blockCount(lookback, mesh) * mesh.terms() * mesh.terms() > MOST_NUMBERS_EACH) {
      return Projection.of(lookback, mesh, budget);
    }
    if (kept.size() > MOST_ENTRIES) {
      kept.clear();
    }
    return kept.computeIfAbsent(
        new Key(lookback, mesh), key -> Projection.of(lookback, mesh, budget));
  }
}
