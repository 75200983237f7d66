package org.tauscope.core.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.system.Matrix;

/** A solution at which a loop is linearised. Immutable and thread-safe. */
public final class OperatingPoint {
  /** What kind of solution it is. Later releases may add constants. */
  public enum Kind {
    /** The zero solution of a system that was given as matrices. */
    ORIGIN,
    /** A state at rest. */
    EQUILIBRIUM,
    /** Complex states turn as exp(i frequency t), and the others rest. Loops turn with them. */
    ROTATING,
    /** A periodic solution. */
    ORBIT
  }

  private static final OperatingPoint ORIGIN = atRest(Kind.ORIGIN, List.of());

  /** What moves, and how. */
  private record Motion(
      Kind kind,
      List<Double> state,
      double period,
      double frequency,
      List<Integer> turning,
      @Nullable DoubleFunction<double[]> profile,
      @Nullable PeriodicOrbit orbit) {}

  private final Motion motion;
  private final int trivialModes;
  private final int nullity;

  private OperatingPoint(Motion motion, int trivialModes, int nullity) {
    if (trivialModes < 0 || nullity < 0) {
      throw new IllegalArgumentException("a number of roots cannot be negative");
    }
    this.motion = motion;
    this.trivialModes = trivialModes;
    this.nullity = nullity;
  }

  private static OperatingPoint atRest(Kind kind, List<Double> state) {
    return new OperatingPoint(
        new Motion(kind, List.copyOf(state), Double.POSITIVE_INFINITY, 0, List.of(), null, null),
        0,
        0);
  }

  /** Returns the zero solution of a linear system of any size. */
  public static OperatingPoint origin() {
    return ORIGIN;
  }

  /** Returns the equilibrium with these values of the states. */
  public static OperatingPoint equilibrium(List<Double> state) {
    return atRest(Kind.EQUILIBRIUM, state);
  }

  /**
   * Returns a rotating solution, with its one trivial mode.
   *
   * @param state the states at time 0
   * @param turning the index of each complex state's real part, which its imaginary part follows
   */
  public static OperatingPoint rotating(
      List<Double> state, double frequency, List<Integer> turning) {
    double period = 2 * Math.PI / Math.abs(frequency);
    return new OperatingPoint(
        new Motion(
            Kind.ROTATING, List.copyOf(state), period, frequency, List.copyOf(turning), null, null),
        1,
        1);
  }

  /**
   * Returns a periodic solution. That of an unforced system has one trivial mode, the shift along
   * it, which {@link #withTrivialModes} declares.
   *
   * @param profile gives the states at a time from 0 to the period; a pure function
   */
  public static OperatingPoint orbit(double period, DoubleFunction<double[]> profile) {
    return orbit(period, profile, null);
  }

  /** Returns a periodic solution that has been computed, with no trivial mode declared. */
  public static OperatingPoint orbit(PeriodicOrbit orbit) {
    return orbit(orbit.period(), orbit::state, orbit);
  }

  private static OperatingPoint orbit(
      double period, DoubleFunction<double[]> profile, @Nullable PeriodicOrbit orbit) {
    if (!(period > 0 && Double.isFinite(period))) {
      throw new IllegalArgumentException("an orbit needs a positive period, not " + period);
    }
    return new OperatingPoint(
        new Motion(
            Kind.ORBIT,
            boxed(profile.apply(0)),
            period,
            2 * Math.PI / period,
            List.of(),
            profile,
            orbit),
        0,
        0);
  }

  /** Returns this solution with so many roots at zero by a symmetry or a conservation law. */
  public OperatingPoint withTrivialModes(int count) {
    return new OperatingPoint(motion, count, nullity);
  }

  /** Returns this solution with another {@link #nullity()}. */
  public OperatingPoint withNullity(int count) {
    return new OperatingPoint(motion, trivialModes, count);
  }

  /** Returns what kind of solution it is. */
  public Kind kind() {
    return motion.kind();
  }

  /** Returns the states at time 0; empty for the {@link #origin()}. */
  public List<Double> state() {
    return motion.state();
  }

  /** Returns the states at any time; empty for the {@link #origin()}. */
  public List<Double> state(double time) {
    if (kind() == Kind.ROTATING) {
      double[] start = state().stream().mapToDouble(Double::doubleValue).toArray();
      return boxed(turn(frequency() * time).times(Matrix.of(start.length, 1, start)).toArray());
    }
    DoubleFunction<double[]> profile = motion.profile();
    return profile == null
        ? state()
        : boxed(profile.apply(time - period() * Math.floor(time / period())));
  }

  /** Returns all that is known of it, if it is an orbit that has been computed. */
  public Optional<PeriodicOrbit> periodicOrbit() {
    return Optional.ofNullable(motion.orbit());
  }

  /** Returns the period; infinity at rest. */
  public double period() {
    return motion.period();
  }

  /** Returns the angular frequency, with its sign for a rotating solution; 0 at rest. */
  public double frequency() {
    return motion.frequency();
  }

  /** Returns how many roots lie at zero and say nothing about stability. */
  public int trivialModes() {
    return trivialModes;
  }

  /**
   * Returns how many roots are known to lie at zero, to within the rounding of this solution: it
   * lies on a bifurcation, or in a family of solutions. Beyond the trivial ones, they rule out the
   * verdict {@code stable}.
   */
  public int nullity() {
    return nullity;
  }

  /** Returns the matrix that turns the complex states by an angle, and leaves the others. */
  Matrix turn(double angle) {
    return onComplexStates(Math.cos(angle), Math.sin(angle), 1);
  }

  /** Returns the matrix that multiplies the complex states by re + i im, and the others by rest. */
  Matrix onComplexStates(double re, double im, double rest) {
    int n = state().size();
    double[][] rows = Matrix.identity(n).times(rest).toRows();
    for (int k : motion.turning()) {
      rows[k][k] = re;
      rows[k][k + 1] = -im;
      rows[k + 1][k] = im;
      rows[k + 1][k + 1] = re;
    }
    return Matrix.ofRows(rows);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
