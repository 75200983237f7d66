package org.tauscope.core.laplace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.StrongComponents;

/** The single signals of a linear loop, and the terms of their equations. */
public final class SignalGraph {
  /** Adds gain · source(t - delay) to the rate or the value of the target. */
  public record Edge(int target, int source, double gain, TotalDelay delay) {}

  private final BitSet integrated = new BitSet();
  private final List<Edge> edges = new ArrayList<>();
  private final IdentityHashMap<Delay, Map<Double, Map<TotalDelay, Double>>> delays =
      new IdentityHashMap<>();
  private int size;

  /** Returns the graph of a loop's groups and links, which must have no periodic coefficient. */
  public static SignalGraph of(LinearLoop loop) {
    SignalGraph graph = new SignalGraph();
    List<SignalGroup> groups = loop.groups();
    for (SignalGroup group : groups) {
      IntStream.range(0, group.size()).forEach(k -> graph.addSignal(group.isIntegrated()));
    }
    for (Link link : loop.links()) {
      graph.connect(link, groups.get(link.target()).offset(), groups.get(link.source()).offset());
    }
    return graph;
  }

  /** Adds a signal, and returns its index. */
  public int addSignal(boolean isIntegrated) {
    integrated.set(size, isIntegrated);
    return size++;
  }

  /** Adds a term, unless it is zero. */
  public void connect(int target, int source, double gain, TotalDelay delay) {
    if (gain != 0) {
      edges.add(new Edge(target, source, gain, delay));
    }
  }

  /** Adds the terms of a link whose target and source start at these signals. */
  public void connect(Link link, int target, int source) {
    terms(
        link,
        link.matrix(),
        edge -> connect(target + edge.target(), source + edge.source(), edge.gain(), edge.delay()));
  }

  /** Hands over the terms that a link has with some matrix, between its rows and columns. */
  void terms(Link link, Matrix matrix, Consumer<Edge> consumer) {
    delays
        .computeIfAbsent(link.delay(), key -> new HashMap<>())
        .computeIfAbsent(link.latency(), latency -> weightedDelays(link.delay(), latency))
        .forEach(
            (delay, weight) ->
                matrix.forEachNonzero(
                    (i, j, value) ->
                        consumer.accept(new Edge(i, j, weight * link.gain() * value, delay))));
  }

  /** A kernel that consists of points stands for so many fixed delays. */
  private static Map<TotalDelay, Double> weightedDelays(Delay delay, double latency) {
    List<Atom> atoms = delay.distribution().atoms();
    boolean points =
        !delay.isTimeVarying() && atoms.stream().mapToDouble(Atom::weight).sum() > 1 - 1e-14;
    if (!points) {
      return Map.of(new TotalDelay(delay, latency), 1.0);
    }
    Map<TotalDelay, Double> parts = new LinkedHashMap<>();
    for (Atom atom : atoms) {
      double lag = delay.shortest() + atom.position() * delay.width() + latency;
      parts.put(lag == 0 ? TotalDelay.NONE : new TotalDelay(Delay.fixed(lag), 0), atom.weight());
    }
    return parts;
  }

  /** Returns the number of signals. */
  public int size() {
    return size;
  }

  /** Returns whether the equation of a signal gives its rate, and not its value. */
  public boolean isIntegrated(int signal) {
    return integrated.get(signal);
  }

  /** Returns the terms so far. */
  public List<Edge> edges() {
    return List.copyOf(edges);
  }

  /** Returns the largest sets of signals that all feed each other. Each has roots of its own. */
  public List<BitSet> components() {
    int[] firsts =
        StrongComponents.of(size, to -> edges.forEach(e -> to.accept(e.source(), e.target())));
    Map<Integer, BitSet> components = new TreeMap<>();
    for (int signal = 0; signal < size; signal++) {
      components.computeIfAbsent(firsts[signal], key -> new BitSet()).set(signal);
    }
    return List.copyOf(components.values());
  }

  /** Returns some sources and targets, with the signals on all ways from the ones to the others. */
  public BitSet between(BitSet sources, BitSet targets) {
    BitSet found = reached(sources, true);
    found.and(reached(targets, false));
    found.or(sources);
    found.or(targets);
    return found;
  }

  /** Returns some signals with all that they feed, or else with all that feed them. */
  public BitSet reached(BitSet start, boolean forward) {
    BitSet found = (BitSet) start.clone();
    for (int known = -1; known < found.cardinality(); ) {
      known = found.cardinality();
      for (Edge edge : edges) {
        if (found.get(forward ? edge.source() : edge.target())) {
          found.set(forward ? edge.target() : edge.source());
        }
      }
    }
    return found;
  }
}
