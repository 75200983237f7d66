package org.tauscope.numerics.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * The strongly connected components of a directed graph, by Warshall's closure. For the pattern of
 * a matrix they are the diagonal blocks of its finest block-triangular form.
 */
public final class StrongComponents {
  /** Receives the edges of a graph. */
  @FunctionalInterface
  public interface Edges {
    /** Takes one edge. */
    void accept(int from, int to);
  }

  private StrongComponents() {}

  /** Returns, for each vertex, the first vertex of its component. */
  public static int[] of(int vertices, Consumer<Edges> graph) {
    BitSet[] reaches = new BitSet[vertices];
    Arrays.setAll(reaches, vertex -> new BitSet(vertices));
    graph.accept((from, to) -> reaches[from].set(to));
    for (int via = 0; via < vertices; via++) {
      for (BitSet from : reaches) {
        if (from.get(via)) {
          from.or(reaches[via]);
        }
      }
    }
    int[] firsts = new int[vertices];
    for (int i = 0; i < vertices; i++) {
      while (firsts[i] < i && !(reaches[i].get(firsts[i]) && reaches[firsts[i]].get(i))) {
        firsts[i]++;
      }
    }
    return firsts;
  }
}
