package org.tauscope.simulation.internal.behaviour;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.simulation.internal.behaviour.LateSolution.Range;
import org.tauscope.simulation.internal.behaviour.Motion.Kind;
import org.tauscope.simulation.internal.integration.InitialValueProblem;
import org.tauscope.simulation.internal.integration.Integration;

/**
 * Says what a finished run does in its second half. When in doubt, it says that it is transient.
 */
public final class Classifier {
  /** So many states keep their peaks, for an orbit diagram. */
  public static final int STATES_WITH_PEAKS = 3;

  private static final int MOST_PEAKS = 150;

  /** A state is measured by at least this share of what its excursion would let one expect. */
  private static final double FAINT = 0.01;

  private final InitialValueProblem problem;
  private final Integration integration;
  private final Excursions excursions;
  private final LateSolution late;
  private final double memory;
  private final Range[] ranges;
  private final int liveliest;
  private int described;
  private double shownFrom;

  /** Takes an integration that is complete, and what watched it. */
  public Classifier(InitialValueProblem problem, Integration integration, Excursions excursions) {
    this.problem = problem;
    this.integration = integration;
    this.excursions = excursions;
    boolean waits = !problem.loop().lines().isEmpty() && problem.start() < problem.until();
    double from = ((waits ? problem.start() : 0) + problem.until()) / 2;
    late = new LateSolution(integration.solution(), problem.initial().size(), from);
    memory = memory();
    ranges = new Range[late.states()];
    Arrays.setAll(ranges, state -> late.range(state, late.at(0.5), late.to()));
    liveliest = liveliestOf(IntStream.range(0, ranges.length));
    described = liveliest;
    shownFrom = late.at(0.5);
  }

  private int liveliestOf(IntStream states) {
    return states
        .reduce((best, state) -> liveliness(state) > 1.5 * liveliness(best) ? state : best)
        .orElse(0);
  }

  /** Returns how far the loop looks back, the thin tail of an endless delay aside. */
  private double memory() {
    ClosedLoop loop = problem.loop();
    List<Delay> delays =
        Stream.concat(loop.equations().delays().stream(), loop.links().stream().map(Link::delay))
            .toList();
    if (delays.stream().allMatch(delay -> Double.isFinite(delay.longest()))) {
      return integration.span();
    }
    return delays.stream()
        .mapToDouble(
            delay -> Double.isInfinite(delay.longest()) ? 5 * delay.mean() : delay.longest())
        .max()
        .orElse(0);
  }

  private double liveliness(int state) {
    Range range = ranges[state];
    double noise =
        30 * problem.tolerance() * Math.max(range.size(), 1e-5 * problem.units().get(state));
    return range.width() > noise
        ? range.width() / Math.max(range.width(), excursions.of(state))
        : 0;
  }

  /**
   * Classifies the run.
   *
   * @param growthRate gives the leading real part at a state of rest, or NaN if it is unknown
   * @param equilibrium the state whose distance is of interest; empty if there is none
   * @param withPeaks whether to keep the local maxima
   */
  public LongRun classify(
      ToDoubleFunction<List<Double>> growthRate, List<Double> equilibrium, boolean withPeaks) {
    List<Double> last = each(state -> late.value(late.to(), state));
    Motion motion = motion(() -> growthRate.applyAsDouble(last));
    List<Range> shown =
        IntStream.range(0, ranges.length)
            .mapToObj(i -> late.range(i, shownFrom, late.to()))
            .toList();
    boolean moving =
        motion.behaviour() == Behaviour.TRANSIENT
            && !equilibrium.isEmpty()
            && late.length() > problem.until() / 8;
    return new LongRun(
        motion,
        each(state -> shown.get(state).low()),
        each(state -> shown.get(state).high()),
        last,
        described,
        IntStream.range(0, withPeaks ? Math.min(STATES_WITH_PEAKS, ranges.length) : 0)
            .mapToObj(state -> peaks(state, motion))
            .toList(),
        moving ? late.growthFrom(equilibrium, problem.units()) : Double.NaN,
        excursions.force(motion, Arrays.stream(ranges).mapToDouble(Range::size).toArray()));
  }

  private Motion motion(DoubleSupplier growthRate) {
    double forcing = problem.loop().equations().period();
    if (late.length() < memory || (Double.isFinite(forcing) && late.length() < forcing)) {
      return Motion.of(Kind.UNSETTLED);
    }
    double quiet = Double.isFinite(forcing) ? Math.max(memory, forcing) : memory;
    Optional<Kind> rest = new RestCriterion(late, excursions, problem, quiet).judge(growthRate);
    if (rest.isPresent()) {
      shownFrom = late.at(0.9);
      return Motion.of(rest.get());
    }
    if (liveliness(liveliest) == 0) {
      return Motion.of(Kind.UNSETTLED);
    }
    double[] weights = new double[ranges.length];
    double offset = 1;
    for (int i = 0; i < weights.length; i++) {
      double expected = Math.max(liveliness(liveliest) * excursions.of(i), 1e-3 * ranges[i].size());
      weights[i] = Math.max(ranges[i].width(), i == liveliest ? 0 : FAINT * expected);
      weights[i] = weights[i] > 0 ? weights[i] : problem.units().get(i);
      offset = liveliness(i) > 0 ? Math.max(offset, ranges[i].size() / weights[i]) : offset;
    }
    ReturnMap returns =
        new ReturnMap(
            late, liveliest, ranges[liveliest], weights, offset, memory, problem.tolerance());
    Optional<Motion> beside = cycleBesideDrift(weights, offset);
    if (beside.isPresent()) {
      return beside.get();
    }
    if (returns.size() == 0 && isDrifting()) {
      return Motion.of(Kind.DRIFTING);
    }
    Optional<Motion> cycle = returns.cycle().filter(found -> goesOn(found, returns, weights));
    if (cycle.isPresent()) {
      shownFrom = late.to() - cycle.get().period();
      return cycle.get();
    }
    double shift = Math.min(1e-4, Math.max(1e-7, 30 * problem.tolerance() * offset));
    Motion motion =
        new IrregularityCriterion(late, returns, weights).judge(integration, liveliest, shift);
    shownFrom = motion.behaviour() == Behaviour.IRREGULAR ? late.from() : shownFrom;
    return motion;
  }

  /** Looks for a cycle of the other states, if some drift as a phase or a running total does. */
  private Optional<Motion> cycleBesideDrift(double[] weights, double offset) {
    int[] drifting =
        IntStream.range(0, ranges.length)
            .filter(i -> liveliness(i) > 0 && late.drifts(i))
            .toArray();
    double[] others = weights.clone();
    Arrays.stream(drifting).forEach(state -> others[state] = Double.POSITIVE_INFINITY);
    int state =
        liveliestOf(IntStream.range(0, ranges.length).filter(i -> Double.isFinite(others[i])));
    if (drifting.length == 0 || drifting.length == ranges.length || liveliness(state) == 0) {
      return Optional.empty();
    }
    ReturnMap returns =
        new ReturnMap(late, state, ranges[state], others, offset, memory, problem.tolerance());
    Optional<Motion> cycle =
        returns
            .cycle()
            .filter(found -> found.kind() == Kind.CYCLE && goesOn(found, returns, others));
    if (cycle.isPresent()) {
      described = drifting[0];
    }
    return cycle.map(found -> new Motion(Kind.DRIFTING_CYCLE, found.period(), found.error()));
  }

  /**
   * A cycle must last to the very end, past the last return. An infinite weight exempts a state.
   */
  private boolean goesOn(Motion cycle, ReturnMap returns, double[] weights) {
    double lastReturn = returns.time(returns.size() - 1);
    boolean same = late.to() - lastReturn < 1.1 * cycle.period();
    for (int i = 0; i < ranges.length && same; i++) {
      Range now = late.range(i, late.to() - cycle.period(), late.to());
      Range before = late.range(i, lastReturn - cycle.period(), lastReturn);
      double apart = Math.abs(now.low() - before.low()) + Math.abs(now.high() - before.high());
      same =
          Double.isInfinite(weights[i])
              || apart <= 30 * cycle.error() * Math.max(excursions.of(i), now.size());
    }
    return same;
  }

  private boolean isDrifting() {
    double first = late.value(late.at(0.5), liveliest) - late.value(late.from(), liveliest);
    double second = late.value(late.to(), liveliest) - late.value(late.at(0.5), liveliest);
    return Math.abs(second / first - 1) < 0.1 && Math.abs(second) > 0.1 * excursions.of(liveliest);
  }

  private List<Double> peaks(int state, Motion motion) {
    double from =
        motion.behaviour() == Behaviour.PERIODIC ? late.to() - 2 * motion.period() : shownFrom;
    List<Double> peaks =
        motion.behaviour() == Behaviour.REST || liveliness(state) == 0
            ? List.of()
            : late.peaks(state, from, late.to());
    return peaks.isEmpty()
        ? List.of(late.value(late.to(), state))
        : List.copyOf(peaks.subList(Math.max(0, peaks.size() - MOST_PEAKS), peaks.size()));
  }

  private List<Double> each(IntToDoubleFunction value) {
    return IntStream.range(0, ranges.length).mapToDouble(value).boxed().toList();
  }
}
