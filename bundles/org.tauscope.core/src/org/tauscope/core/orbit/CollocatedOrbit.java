package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tauscope.numerics.linear.Vectors;

/** An orbit on a mesh, or a guess of one, whose error has not been estimated. Immutable. */
public final class CollocatedOrbit {
  /** The degree at which orbits are sought and followed. */
  static final int DEGREE = 9;

  private static final int FIRST_ELEMENTS = 6;
  private static final int MOST_FIRST_ELEMENTS = 48;
  private static final double FIRST_MISFIT = 1e-3;

  /** A shift that changes no state by this share of its range leaves the orbit as it is. */
  private static final double SAME = 1e-4;

  private static final int MOST_REPEATS = 32;

  final OrbitProfile profile;
  final int states;
  private final double period;
  private final double parameter;

  CollocatedOrbit(OrbitProfile profile, int states, double period, double parameter) {
    this.profile = profile;
    this.states = states;
    this.period = period;
    this.parameter = parameter;
  }

  /**
   * Returns a guess on a mesh that suits it.
   *
   * @param states gives them at a phase from 0 to 1, and returns to its start
   */
  public static CollocatedOrbit of(
      DoubleFunction<double[]> states, double period, double parameter) {
    boolean[] kinds = new boolean[states.apply(0).length];
    Arrays.fill(kinds, true);
    OrbitProfile profile = OrbitProfile.of(PhaseMesh.even(FIRST_ELEMENTS, DEGREE), kinds, states);
    for (int round = 0; round < 8 && profile.mesh.elements() < MOST_FIRST_ELEMENTS; round++) {
      PhaseMesh mesh = profile.mesh;
      double[] units = profile.units(kinds.length);
      double[] excess = new double[mesh.elements()];
      for (int point = 0; point < mesh.nodes(); point++) {
        double phase = mesh.phaseOf(point, false);
        double misfit = difference(states.apply(phase), profile.at(phase), units, kinds.length);
        excess[point / DEGREE] = Math.max(excess[point / DEGREE], misfit / FIRST_MISFIT);
      }
      if (Arrays.stream(excess).allMatch(value -> value <= 1)) {
        break;
      }
      // An element that misses a sharp turn is far from where its error falls at the full order.
      Arrays.setAll(excess, e -> Math.pow(excess[e], 3));
      profile = OrbitProfile.of(mesh.adapted(excess, new double[0], false), kinds, states);
    }
    return new CollocatedOrbit(profile, kinds.length, period, parameter);
  }

  /** Returns the period. */
  public double period() {
    return period;
  }

  /** Returns the value of the parameter of its {@link OrbitLoops}. */
  public double parameter() {
    return parameter;
  }

  /** Returns the states at any phase, which is the time over the period. */
  public double[] state(double phase) {
    return Arrays.copyOf(profile.at(phase), states);
  }

  /** Returns the same curve as a guess for another value of the parameter. */
  public CollocatedOrbit withParameter(double value) {
    return new CollocatedOrbit(profile, states, period, value);
  }

  /** Returns it at the degree at which orbits are followed. */
  public CollocatedOrbit asGuess() {
    return profile.mesh.degree == DEGREE ? this : on(profile.mesh.withDegree(DEGREE));
  }

  /**
   * Returns it run through twice, with a wave of that doubled period added to each signal.
   *
   * @param share the wave's amplitude, as a share of the signal's range
   * @param shift in its phase
   */
  public CollocatedOrbit twice(double share, double shift) {
    double[] ranges = IntStream.range(0, profile.signals).mapToDouble(profile::range).toArray();
    DoubleFunction<double[]> signals =
        phase -> {
          double[] values = profile.at(2 * phase);
          Vectors.addMultiple(values, share * Math.cos(2 * Math.PI * (phase + shift)), ranges);
          return values;
        };
    return new CollocatedOrbit(
        OrbitProfile.of(profile.mesh.twice(), profile.integrated, signals),
        states,
        2 * period,
        parameter);
  }

  CollocatedOrbit on(PhaseMesh mesh) {
    return new CollocatedOrbit(
        profile.on(mesh, profile.integrated, states), states, period, parameter);
  }

  /** Returns a linear combination with another, on this one's mesh. */
  CollocatedOrbit combined(double own, double factor, CollocatedOrbit other) {
    double[] sum = MathArrays.scale(own, profile.values);
    Vectors.addMultiple(
        sum, factor, other.profile.on(profile.mesh, profile.integrated, states).values);
    return new CollocatedOrbit(
        new OrbitProfile(profile.mesh, profile.integrated, sum),
        states,
        own * period + factor * other.period,
        own * parameter + factor * other.parameter);
  }

  /** Returns how far another is in the states and the period, against this one's units. */
  public double distance(CollocatedOrbit other) {
    return distance(other, profile.units(states));
  }

  double distance(CollocatedOrbit other, double[] units) {
    double distance = Math.abs(other.period / period - 1);
    for (int point = 0; point < profile.mesh.nodes(); point++) {
      double phase = profile.mesh.phaseOf(point, point % 2 == 0);
      distance =
          Math.max(distance, difference(profile.at(phase), other.profile.at(phase), units, states));
    }
    return distance;
  }

  /** Returns the greatest ratio of a state's range to a unit of it. */
  double amplitude(double[] units) {
    return IntStream.range(0, states).mapToDouble(i -> profile.range(i) / units[i]).max().orElse(0);
  }

  /** Returns the first state whose range is more than rounding. */
  int firstMovingState() {
    double[] units = profile.units(states);
    return IntStream.range(0, states)
        .filter(i -> profile.range(i) > 1e-6 * units[i])
        .findFirst()
        .orElse(0);
  }

  /** Returns how often it runs through one shorter orbit; 1 if its period is the least. */
  public int repeats() {
    double[] ranges = profile.units(states);
    Arrays.setAll(ranges, i -> Math.max(profile.range(i), 1e-3 * ranges[i]));
    for (int times = Math.min(MOST_REPEATS, profile.mesh.elements()); times > 1; times--) {
      boolean same = true;
      for (int point = 0; same && point < profile.mesh.nodes(); point++) {
        double phase = profile.mesh.phaseOf(point, false);
        same =
            difference(profile.at(phase), profile.at(phase + 1.0 / times), ranges, states) <= SAME;
      }
      if (same) {
        return times;
      }
    }
    return 1;
  }

  private static double difference(double[] one, double[] other, double[] units, int count) {
    double difference = 0;
    for (int i = 0; i < count; i++) {
      difference = Math.max(difference, Math.abs(one[i] - other[i]) / units[i]);
    }
    return difference;
  }
}
