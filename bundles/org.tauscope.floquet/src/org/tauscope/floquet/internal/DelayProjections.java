package org.tauscope.floquet.internal;

import java.util.HashMap;
import java.util.Map;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.numerics.Budget;

/** Keeps small projections, which stay the same while a map changes only gains and matrices. */
final class DelayProjections {
  private static final double MOST_NUMBERS = 1.5e6;
  private static final int MOST_ENTRIES = 100;

  private record Key(DelayOperator delay, PeriodicMesh mesh) {}

  private final Map<Key, DelayProjection.Overlap[][]> kept = new HashMap<>();
  private double numbers;

  DelayProjection.Overlap[][] of(LinkDelay delay, PeriodicMesh mesh, Budget budget) {
    DelayOperator operator = delay.operator();
    if (operator.points().size() == 1 && delay.isMultipleOf(mesh.period())) {
      return DelayProjection.ofPeriods(
          Math.rint(operator.points().get(0).longest() / mesh.period()), mesh);
    }
    Key key = new Key(operator, mesh);
    DelayProjection.Overlap[][] projection = kept.get(key);
    if (projection == null) {
      projection = DelayProjection.of(operator, mesh, budget);
      double own = DelayProjection.numbers(projection);
      if (numbers + own > MOST_NUMBERS || kept.size() >= MOST_ENTRIES) {
        kept.clear();
        numbers = 0;
      }
      numbers += own;
      kept.put(key, projection);
    }
    return projection;
  }
}
