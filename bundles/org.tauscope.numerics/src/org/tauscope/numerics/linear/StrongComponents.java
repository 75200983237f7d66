package org.tauscope.numerics.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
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

  /**
   * Returns the components, each behind all that its edges lead to. This is Kosaraju's method,
   * whose time grows only with the number of edges.
   */
  public static List<List<Integer>> inOrder(int vertices, Consumer<Edges> graph) {
    List<Deque<Integer>> forward = new ArrayList<>();
    List<Deque<Integer>> backward = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      forward.add(new ArrayDeque<>());
      backward.add(new ArrayDeque<>());
    }
    graph.accept(
        (from, to) -> {
          forward.get(from).add(to);
          backward.get(to).add(from);
        });
    BitSet seen = new BitSet();
    List<Integer> finished = new ArrayList<>();
    for (int vertex = vertices - 1; vertex >= 0; vertex--) {
      finished.addAll(search(vertex, backward, seen));
    }
    seen.clear();
    List<List<Integer>> components = new ArrayList<>();
    for (int k = vertices - 1; k >= 0; k--) {
      List<Integer> component = search(finished.get(k), forward, seen);
      if (!component.isEmpty()) {
        components.add(component.stream().sorted().toList());
      }
    }
    return components;
  }

  /**
   * Returns the new vertices of a search in depth as they are finished, and uses up their edges.
   */
  private static List<Integer> search(int start, List<Deque<Integer>> edges, BitSet seen) {
    List<Integer> finished = new ArrayList<>();
    Deque<Integer> path = new ArrayDeque<>(seen.get(start) ? List.of() : List.of(start));
    seen.set(start);
    while (!path.isEmpty()) {
      Integer next = edges.get(path.element()).poll();
      if (next == null) {
        finished.add(path.pop());
      } else if (!seen.get(next)) {
        seen.set(next);
        path.push(next);
      }
    }
    return finished;
  }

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
