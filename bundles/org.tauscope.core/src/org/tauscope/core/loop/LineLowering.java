package org.tauscope.core.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.RankOne;

/**
 * Turns the controller's lines into groups and links. This is the one place that gives gain,
 * latency, memory and lowpass their meaning. With the latency L and the memory R, a line forms
 *
 * <pre>w(t) = x(t - L - τ) - x(t - L) + R w(t - τ)</pre>
 *
 * and adds gain · coupling · w to x'. With a filter of the rate a, and the coupling written as U V
 * with as few columns in U as its rank, it adds U v instead, where v' = a (gain · V w - v). Only
 * with memory is w a group of its own.
 */
final class LineLowering {
  private List<SignalGroup> groups;
  private final LinkList links;

  /** Each of the rates is a link from the states' rates to an algebraic group that equals them. */
  LineLowering(
      List<SignalGroup> plantGroups,
      List<Link> plantLinks,
      List<Link> rates,
      List<DelayLine> lines) {
    groups = plantGroups;
    links = new LinkList(plantLinks.size() + 2 * lines.size());
    for (int k = 0; k < plantLinks.size(); k++) {
      links.append(plantLinks.get(k));
    }
    for (int k = 0; k < lines.size(); k++) {
      lower(lines.get(k), k);
    }
    for (int k = plantLinks.size(), end = links.size(); !rates.isEmpty() && k < end; k++) {
      Link force = links.get(k);
      for (Link rate : force.target() == 0 ? rates : List.<Link>of()) {
        Matrix share = rate.matrix().times(force.matrix());
        links.append(
            new Link(
                rate.target(),
                force.source(),
                force.gain(),
                share,
                null,
                force.delay(),
                force.latency(),
                force.line()));
      }
    }
  }

  /** Returns the rates among the algebraic signals of some equations, which form group 1. */
  static List<Link> ratesOf(Equations equations) {
    int size = equations.algebraicSignals().size();
    int[] rows = IntStream.range(0, size).filter(row -> equations.stateOfRate(row) >= 0).toArray();
    if (rows.length == 0) {
      return List.of();
    }
    int[] states = Arrays.stream(rows).map(equations::stateOfRate).toArray();
    double[] ones = Arrays.stream(rows).mapToDouble(row -> 1).toArray();
    return List.of(
        Link.of(1, 0, Matrix.sparse(size, equations.states().size(), rows, states, ones)));
  }

  List<SignalGroup> groups() {
    return groups;
  }

  List<Link> links() {
    return links;
  }

  private void lower(DelayLine line, int index) {
    int n = groups.get(0).size();
    Matrix entry = line.coupling();
    if (entry.rows() != n || entry.columns() != n) {
      throw new IllegalArgumentException(
          "the coupling of '" + line.name() + "' has the wrong size");
    }
    double gain = line.delay().longest() > 0 ? line.gain() : 0;
    int target = 0;
    // A line without a force gets no groups, whose roots would not be the system's.
    boolean acts = gain != 0 && (line.isFiltered() || line.memory() != 0) && !entry.isZero();
    if (acts && line.isFiltered() && entry.isFinite()) {
      List<RankOne> parts = RankOne.split(entry.toRows());
      Matrix columns = Matrix.ofRows(parts.stream().map(RankOne::column).toArray(double[][]::new));
      Matrix rows = Matrix.ofRows(parts.stream().map(RankOne::row).toArray(double[][]::new));
      target = addGroup(SignalGroup.Kind.INTEGRATED, parts.size());
      addPresent(0, target, 1, columns.transpose(), index);
      addPresent(target, target, -line.lowpass(), Matrix.identity(parts.size()), index);
      entry = rows.times(line.lowpass());
    }
    if (acts && line.memory() != 0) {
      int signal = addGroup(SignalGroup.Kind.ALGEBRAIC, n);
      addPresent(target, signal, gain, entry, index);
      target = signal;
      entry = Matrix.identity(n);
      gain = 1;
      links.append(new Link(signal, signal, line.memory(), entry, null, line.delay(), 0, index));
    }
    links.append(new Link(target, 0, gain, entry, null, line.delay(), line.latency(), index));
    links.append(new Link(target, 0, -gain, entry, null, Link.NO_DELAY, line.latency(), index));
  }

  private void addPresent(int target, int source, double gain, Matrix matrix, int line) {
    links.append(new Link(target, source, gain, matrix, null, Link.NO_DELAY, 0, line));
  }

  private int addGroup(SignalGroup.Kind kind, int size) {
    List<SignalGroup> more = new ArrayList<>(groups);
    int index = SignalGroup.append(more, kind, size);
    groups = List.copyOf(more);
    return index;
  }
}
