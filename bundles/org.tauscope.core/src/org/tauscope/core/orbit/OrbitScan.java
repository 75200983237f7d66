package org.tauscope.core.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.BreakingPoints;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.core.loop.Switching;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Looks between the collocation points of an orbit: at how far its equations are from holding, and
 * at where they switch. For one thread.
 */
final class OrbitScan {
  /** The defect is largest at an element's ends, where the equations may jump. */
  private static final double INSET = 1e-3;

  /** No pulse in a rate that is higher than this share of the rate's range stays hidden. */
  private static final double HIDDEN = 1.0 / 8;

  private static final double NARROWEST = 1e-9;
  private static final int MOST_ENCLOSURES = 100_000;
  private static final int MOST_SWITCHES = 200;
  private static final int MOST_CORNERS = 48;
  private static final int GENERATIONS = 4;

  /** The plant at one phase. */
  private record Probe(double phase, double[] arguments, double[] values, double[] branches) {}

  private final LoopAlongOrbit along;
  private final PhaseMesh mesh;
  private final @Nullable Switching switching;
  private final double[] units;
  private final double[] defects;
  private final double[] ranges;
  private final List<Double> switches = new ArrayList<>();
  private int enclosures;
  private boolean jumps;

  /**
   * Scans an orbit.
   *
   * @param bounded whether to bound the equations between the samples, which takes longer
   */
  OrbitScan(LoopAlongOrbit along, boolean bounded) {
    this.along = along;
    mesh = along.profile.mesh;
    switching = along.plant.switching().orElse(null);
    units = along.profile.units(along.own);
    defects = new double[mesh.elements()];
    ranges = new double[along.own];
    double central = (mesh.gauss.node(mesh.degree / 2 - 1) + mesh.gauss.node(mesh.degree / 2)) / 2;
    for (int element = 0; element < defects.length; element++) {
      for (double share : new double[] {INSET, central, 1 - INSET}) {
        noteDefect(mesh.phase(element, share));
      }
    }
    if (switching != null && (bounded || switching.surfaces() > 0)) {
      scan(switching, bounded);
    }
    for (DelayOperator operator : along.operators()) {
      for (PointDelay point : operator.points()) {
        for (double time = point.nextBreakpoint(-NARROWEST * along.period);
            time < (1 - NARROWEST) * along.period;
            time = point.nextBreakpoint(time)) {
          addSwitch(time / along.period);
        }
      }
    }
  }

  /** Returns for each element what its defect can add to a signal, in that signal's unit. */
  double[] defects() {
    return defects;
  }

  /** Returns whether a rate jumps where the orbit crosses a surface of the states. */
  boolean jumps() {
    return jumps;
  }

  /** Returns whether it is known, and not only sampled, that no pulse was missed. */
  boolean isBounded() {
    return switching != null && enclosures > 0 && enclosures < MOST_ENCLOSURES;
  }

  /** Returns the phases at which the equations switch, and the first that delays carry them to. */
  double[] corners() {
    BreakingPoints delays = BreakingPoints.through(along.operators());
    List<Double> all = new ArrayList<>(switches);
    for (int generation = 0, first = 0;
        generation < GENERATIONS && first < all.size();
        generation++) {
      int end = all.size();
      for (int k = first; k < end && all.size() <= MOST_CORNERS; k++) {
        delays.later(
            all.get(k) * along.period, (time, smoother) -> addNew(all, time / along.period));
      }
      if (all.size() > MOST_CORNERS) {
        all.subList(end, all.size()).clear();
      }
      first = end;
    }
    return Partition.unboxed(all);
  }

  private static void addNew(List<Double> phases, double phase) {
    if (phases.stream()
        .allMatch(other -> Math.abs(Math.IEEEremainder(other - phase, 1)) > 10 * NARROWEST)) {
      phases.add(
          Math.abs(Math.IEEEremainder(phase, 1)) <= 10 * NARROWEST ? 0 : PhaseMesh.wrap(phase));
    }
  }

  private void addSwitch(double phase) {
    addNew(switches, phase);
    if (switches.size() > MOST_SWITCHES) {
      throw new InvalidSystemException(
          "the equations switch more than " + MOST_SWITCHES + " times along the orbit");
    }
  }

  private void noteDefect(double phase) {
    int element = mesh.elementAt(phase);
    along.moveTo(phase);
    double[] sides = along.sides();
    double[] values = along.profile.at(phase);
    double[] slopes = along.profile.slopes(phase);
    for (int i = 0; i < sides.length; i++) {
      // A polynomial that vanishes at the Gauss points has an integral far below its ends.
      double defect =
          along.profile.integrated[i]
              ? mesh.width(element) * (slopes[i] - along.period * sides[i]) / (4 * mesh.degree)
              : values[i] - sides[i];
      defects[element] =
          Math.max(defects[element], Double.isNaN(defect) ? 1 : Math.abs(defect) / units[i]);
    }
  }

  private void scan(Switching surfaces, boolean bounded) {
    DoubleStream.Builder phases = DoubleStream.builder();
    IntStream.range(0, mesh.nodes()).forEach(node -> phases.add(mesh.phaseOf(node, true)));
    if (Double.isFinite(along.plant.period())) {
      double end = (1 - NARROWEST) * along.period;
      for (double time = surfaces.nextSwitch(0, end);
          time <= end;
          time = surfaces.nextSwitch(time, end)) {
        addSwitch(time / along.period);
        phases.add(time / along.period + 100 * NARROWEST);
      }
    }
    List<Probe> probes =
        Arrays.stream(Partition.between(0, 1, phases.build().toArray()))
            .mapToObj(phase -> probe(surfaces, phase))
            .toList();
    for (int i = 0; i < ranges.length; i++) {
      int row = i;
      DoubleSummaryStatistics values =
          probes.stream().mapToDouble(probe -> probe.values()[row]).summaryStatistics();
      ranges[i] =
          Math.max(
              values.getMax() - values.getMin(),
              units[i] / (along.profile.integrated[i] ? along.period : 1));
    }
    for (int k = 1; k < probes.size(); k++) {
      examine(surfaces, probes.get(k - 1), probes.get(k), bounded);
    }
  }

  private Probe probe(Switching surfaces, double phase) {
    double[] arguments = along.moveTo(phase).clone();
    Probe probe =
        new Probe(phase, arguments, new double[along.own], new double[surfaces.surfaces()]);
    along.plant.evaluate(along.time(), arguments, probe.values());
    surfaces.branches(along.time(), arguments, probe.branches());
    return probe;
  }

  /** Halves a span until it holds a switch alone, or can hide nothing. */
  private void examine(Switching surfaces, Probe left, Probe right, boolean bounded) {
    boolean switched = !Arrays.equals(left.branches(), right.branches());
    if (right.phase() - left.phase() <= (switched ? 1e-13 : NARROWEST)) {
      if (switched) {
        addSwitch(right.phase());
        jumps |= jumpsBetween(surfaces, left, right);
      }
      return;
    }
    if (!switched && (!bounded || enclosures >= MOST_ENCLOSURES)) {
      return;
    }
    Probe middle = probe(surfaces, (left.phase() + right.phase()) / 2);
    if (switched || mayHide(surfaces, left, middle, right)) {
      if (!switched && !mesh.hasEndAt(middle.phase(), 1e3 * NARROWEST)) {
        noteDefect(middle.phase());
      }
      examine(surfaces, left, middle, bounded);
      examine(surfaces, middle, right, bounded);
    }
  }

  private boolean jumpsBetween(Switching surfaces, Probe left, Probe right) {
    boolean byState = false;
    for (int k = 0; k < surfaces.surfaces(); k++) {
      if (Double.compare(left.branches()[k], right.branches()[k]) != 0) {
        if (surfaces.isInTime(k)) {
          return false;
        }
        byState |= surfaces.jumps(k);
      }
    }
    return byState
        && IntStream.range(0, ranges.length)
            .anyMatch(i -> Math.abs(left.values()[i] - right.values()[i]) > 1e-6 * ranges[i]);
  }

  /** The arguments are resolved, so they stay within their bend of three samples. */
  private boolean mayHide(Switching surfaces, Probe left, Probe middle, Probe right) {
    enclosures++;
    double[] low = new double[left.arguments().length];
    double[] high = new double[low.length];
    for (int a = 0; a < low.length; a++) {
      double first = left.arguments()[a];
      double last = right.arguments()[a];
      double bend = 2 * Math.abs(middle.arguments()[a] - (first + last) / 2);
      // Where the bend is small beside the rise, the argument is monotone.
      double margin = 4 * bend < Math.abs(last - first) ? 0 : bend;
      low[a] = Math.min(first, last) - margin;
      high[a] = Math.max(first, last) + margin;
    }
    double[] least = new double[ranges.length + surfaces.surfaces()];
    double[] greatest = new double[least.length];
    surfaces.enclose(
        left.phase() * along.period, right.phase() * along.period, low, high, least, greatest);
    for (int i = 0; i < ranges.length; i++) {
      double above = greatest[i] - Math.max(left.values()[i], right.values()[i]);
      double below = Math.min(left.values()[i], right.values()[i]) - least[i];
      if (!(Math.max(above, below) <= HIDDEN * ranges[i])) {
        return true;
      }
    }
    for (int k = 0; k < surfaces.surfaces(); k++) {
      double from = least[ranges.length + k];
      double to = greatest[ranges.length + k];
      boolean reached =
          surfaces.isStaircase(k) ? Math.floor(from) < Math.floor(to) : from < 0 && to > 0;
      if (reached && !surfaces.isInTime(k) && !Double.isNaN(middle.branches()[k])) {
        return true;
      }
    }
    return false;
  }
}
