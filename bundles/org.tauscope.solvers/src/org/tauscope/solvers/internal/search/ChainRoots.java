package org.tauscope.solvers.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.solvers.internal.factor.NeutralFactor;

/** Finds roots left of where they can be counted, by Newton's method alone, the lowest first. */
public final class ChainRoots {
  private static final int TRIES_PER_START = 2;

  private final NewtonIteration newton;
  private final RootSet known = new RootSet();
  private final List<KnownRoot> found = new ArrayList<>();
  private final double line;

  private ChainRoots(RootTracker tracker, NeutralFactor factor) {
    newton = new NewtonIteration(factor);
    line = tracker.bound();
    newton.keepRightOf(line - 8 / factor.memory());
    known.mirrored = true;
    known.roots.addAll(tracker.roots());
  }

  /** Returns about so many further roots in the upper half-plane, once a tracker has solved. */
  public static List<KnownRoot> beyond(RootTracker tracker, NeutralFactor factor, int wanted) {
    ChainRoots search = new ChainRoots(tracker, factor);
    double spacing = Math.PI / factor.memory();
    for (int k = 0; k < 8 * wanted && search.found.size() < wanted; k++) {
      search.startAt((k + 0.1) * spacing / 2);
    }
    search.startAt(factor.nearestHeight());
    return search.found;
  }

  private void startAt(double height) {
    for (int k = 0; k < TRIES_PER_START; k++) {
      KnownRoot root = new KnownRoot(line, height);
      if (!newton.discover(line, height, known, root) || !known.put(root)) {
        return;
      }
      found.add(root);
    }
  }
}
