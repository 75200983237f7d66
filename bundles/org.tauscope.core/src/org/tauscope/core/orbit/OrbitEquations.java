package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.system.DelayLine;

/**
 * The equations that an orbit near some period and parameter must solve: the loop without the lines
 * that vanish on every such orbit, and what fixes its period and its phase. For one thread.
 */
public final class OrbitEquations {
  /** How time enters the equations. */
  enum Timing {
    /** Not at all, so the period is unknown and the phase is free. */
    AUTONOMOUS,
    /** Through delays that move in step with the orbit, whatever its period is. */
    SYNCHRONOUS,
    /** At a given frequency, of whose period the orbit's is a multiple. */
    FORCED
  }

  /** A lag within this share of the period of one of its multiples is that multiple. */
  private static final double WHOLE = 1e-10;

  /** Another period, in no simple ratio. */
  private static final double OTHER_PERIOD = 1.0137;

  final Timing timing;
  private final OrbitLoops loops;
  private final BitSet acting = new BitSet();
  private final BitSet fixedInFrequency = new BitSet();
  private final double cycles;

  /**
   * Chooses the equations.
   *
   * @param spread by about how much the parameter may change; 0 if it is held
   * @throws InvalidSystemException if there is no loop, or it has no period
   */
  OrbitEquations(OrbitLoops loops, double period, double parameter, double spread) {
    this.loops = loops;
    ClosedLoop loop = loops.at(period, parameter);
    if (Double.isNaN(loop.equations().period())) {
      throw new InvalidSystemException(
          "the system depends on t, so for an orbit it must state its period, as in 'period = 2 * pi'");
    }
    markActing(period, parameter);
    if (spread != 0) {
      try {
        markActing(period, parameter + spread);
      } catch (InvalidSystemException beyondItsRange) {
        markActing(period, parameter - spread);
      }
    }
    boolean moves = false;
    for (int k : acting.stream().toArray()) {
      double frequency = frequency(loop.lines().get(k).delay());
      moves |= frequency > 0;
      fixedInFrequency.set(
          k,
          frequency > 0
              && frequency
                  == frequency(loops.at(OTHER_PERIOD * period, parameter).lines().get(k).delay()));
    }
    double forcing = forcingPeriod(loop);
    timing =
        Double.isFinite(forcing) ? Timing.FORCED : moves ? Timing.SYNCHRONOUS : Timing.AUTONOMOUS;
    cycles = Math.max(1, Math.rint(period / forcing));
    requireCommonPeriod(period(period, parameter), parameter);
  }

  /** Returns whether a line exerts no force on any orbit with some period. */
  public static boolean vanishes(DelayLine line, double period) {
    Delay delay = line.delay();
    if (delay.width() == 0 && isWhole(delay.shortest() / period)) {
      return true;
    }
    double weight = 0;
    for (Atom atom : delay.distribution().atoms()) {
      weight +=
          isWhole((delay.shortest() + delay.width() * atom.position()) / period)
              ? atom.weight()
              : 0;
    }
    return weight > 1 - 1e-12 || line.gain() == 0 || line.coupling().isZero();
  }

  private static boolean isWhole(double number) {
    return Math.abs(number - Math.rint(number)) <= WHOLE * number;
  }

  private static double frequency(Delay delay) {
    Modulation modulation = delay.modulation();
    return modulation != null && delay.isTimeVarying() ? modulation.frequency() : 0;
  }

  private void markActing(double period, double parameter) {
    double own = ownForcingPeriod(loops.at(period, parameter));
    double[] periods =
        Double.isFinite(own)
            ? new double[] {own * Math.max(1, Math.rint(period / own))}
            : new double[] {period, OTHER_PERIOD * period};
    for (double tried : periods) {
      List<DelayLine> lines = loops.at(tried, parameter).lines();
      IntStream.range(0, lines.size())
          .filter(k -> !vanishes(lines.get(k), tried))
          .forEach(acting::set);
    }
  }

  private static double ownForcingPeriod(ClosedLoop loop) {
    return Double.isFinite(loop.equations().period())
        ? loop.equations().period()
        : slowest(loop.equations().delays().stream());
  }

  private double forcingPeriod(ClosedLoop loop) {
    double own = ownForcingPeriod(loop);
    return Double.isFinite(own)
        ? own
        : slowest(fixedInFrequency.stream().mapToObj(k -> loop.lines().get(k).delay()));
  }

  private static double slowest(Stream<Delay> delays) {
    return 2
        * Math.PI
        / delays.mapToDouble(OrbitEquations::frequency).filter(f -> f > 0).min().orElse(0);
  }

  private void requireCommonPeriod(double period, double parameter) {
    ClosedLoop loop = loop(period, parameter);
    Stream.concat(loop.equations().delays().stream(), loop.lines().stream().map(DelayLine::delay))
        .mapToDouble(OrbitEquations::frequency)
        .filter(frequency -> !isWhole(frequency * period / (2 * Math.PI)))
        .findFirst()
        .ifPresent(
            frequency -> {
              throw new InvalidSystemException(
                  ("a delay that exerts a force moves at the frequency %s, so no solution repeats after the period %s;"
                          + " choose a whole multiple of 2 * pi / period, or inf")
                      .formatted(Numbers.brief(frequency), Numbers.brief(period)));
            });
  }

  /** Returns whether any line is left. */
  boolean hasLines() {
    return !acting.isEmpty();
  }

  /** Returns how many periods of the forcing the orbit takes; 1 without forcing. */
  int cycles() {
    return (int) cycles;
  }

  /** Returns the period that the forcing demands, or else the given one. */
  double period(double given, double parameter) {
    return timing == Timing.FORCED ? cycles * forcingPeriod(loops.at(given, parameter)) : given;
  }

  /** Returns the loop with the lines that act. */
  ClosedLoop loop(double period, double parameter) {
    ClosedLoop whole = loops.at(period, parameter);
    // At a gain of exactly zero a line would lose its signals.
    return ClosedLoop.of(
        whole.equations(),
        acting.stream()
            .mapToObj(whole.lines()::get)
            .map(line -> line.gain() == 0 ? line.withGain(1e-150) : line)
            .toList());
  }

  /** Returns a guess with the period and the signals of these equations. */
  CollocatedOrbit fitted(CollocatedOrbit guess, DelayOperators operators) {
    double period = period(guess.period(), guess.parameter());
    ClosedLoop loop = loop(period, guess.parameter());
    boolean[] kinds = new boolean[loop.signals()];
    for (SignalGroup group : loop.groups()) {
      Arrays.fill(kinds, group.offset(), group.offset() + group.size(), group.isIntegrated());
    }
    PhaseMesh mesh = guess.profile.mesh;
    OrbitProfile profile = guess.profile.on(mesh, kinds, guess.states);
    // Each pass settles the plant's algebraic signals that read settled ones.
    int passes = profile == guess.profile ? 0 : loop.equations().algebraicSignals().size();
    for (int pass = 0; pass < passes; pass++) {
      LoopAlongOrbit along = new LoopAlongOrbit(loop, profile, period, operators);
      double[] values = profile.values.clone();
      for (int node = 0; node < mesh.nodes(); node++) {
        along.moveTo(mesh.phaseOf(node, false));
        System.arraycopy(
            along.sides(), guess.states, values, node * kinds.length + guess.states, passes);
      }
      profile = new OrbitProfile(mesh, kinds, values);
    }
    return new CollocatedOrbit(profile, guess.states, period, guess.parameter());
  }
}
