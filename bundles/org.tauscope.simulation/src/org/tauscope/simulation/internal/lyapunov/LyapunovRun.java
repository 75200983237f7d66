package org.tauscope.simulation.internal.lyapunov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.figure.Points;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Link;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.core.system.DelayLine;
import org.tauscope.numerics.polynomial.Partition;
import org.tauscope.simulation.internal.integration.InitialFunction;
import org.tauscope.simulation.internal.integration.InitialValueProblem;
import org.tauscope.simulation.internal.integration.Integration;
import org.tauscope.simulation.internal.integration.Termination;
import org.tauscope.simulation.internal.lyapunov.GrowthRecord.Exponent;

/** Integrates one solution with its deviations, and doubles the run until the errors are small. */
final class LyapunovRun {
  /**
   * When a run is long enough.
   *
   * @param share the error that is aimed at, as a share of the exponent
   * @param mostSteps the steps from which the run is not doubled again
   */
  record Effort(double share, int fewestSteps, int mostSteps) {
    static final Effort SINGLE = new Effort(0.01, 8_000, 200_000);
    static final Effort SWEPT = new Effort(0.1, 1_500, 10_000);
  }

  /** A run takes at least so many delays and periods, so that each block holds a few. */
  private static final int FEWEST_SPANS = 80;

  private static final int MOST_DOUBLINGS = 40;

  /** Over one window, a deviation may fall behind the first by so many powers of e. */
  private static final double DEEPEST = 18;

  private final InitialValueProblem start;
  private final DelayOperators operators;
  private final Cancellation cancellation;
  private final Equations plant;
  private final List<DelayLine> lines;
  private final double[] units;
  private final boolean variable;
  private final boolean linear;
  private final double tolerance;
  private final GrowthRecord growth = new GrowthRecord();
  private final Set<String> methods = new LinkedHashSet<>();
  private double window;
  private double slowest;
  private double seeding;
  private double interval = 4;
  private int sinceLast;
  private long steps;

  LyapunovRun(InitialValueProblem start, DelayOperators operators, Cancellation cancellation) {
    this.start = start;
    this.operators = operators;
    this.cancellation = cancellation;
    plant = start.loop().equations();
    PlantChecks.requireSupported(plant);
    linear = PlantChecks.isLinear(plant);
    lines =
        start.loop().links().stream()
            .filter(link -> link.target() == 0 && link.gain() != 0)
            .map(Link::line)
            .distinct()
            .map(start.loop().lines()::get)
            .toList();
    units = Partition.unboxed(start.units());
    variable = IntStream.range(0, plant.delays().size()).anyMatch(plant::isVariable);
    slowest = Double.isFinite(plant.period()) ? plant.period() : 0;
    plant.delays().forEach(delay -> include(delay, 0));
    List<Link> links = ClosedLoop.of(plant, lines).links();
    links.forEach(link -> include(link.delay(), link.latency()));
    // With memory, a moving delay can give the force detail on every scale.
    tolerance =
        links.stream().anyMatch(link -> link.source() > 0 && link.delay().isTimeVarying())
            ? 1e-5
            : 1e-7;
  }

  private void include(Delay delay, double latency) {
    DelayOperator operator = operators.of(delay, latency);
    window = Math.max(window, Math.min(operator.longest(), 2 * delay.mean() + latency));
    for (PointDelay point : operator.points()) {
      slowest = Math.max(slowest, point.frequency() > 0 ? 2 * Math.PI / point.frequency() : 0);
    }
  }

  /**
   * Runs, once.
   *
   * @param given the length of the run, or NaN to choose it
   */
  LyapunovSpectrum run(int wanted, double given, Effort effort, Progress progress) {
    int most = window > 0 || variable ? Integer.MAX_VALUE : ClosedLoop.of(plant, lines).signals();
    int count = Math.min(most, Math.max(2, wanted));
    double shortest = FEWEST_SPANS * Math.max(window, slowest);
    boolean chosen = Double.isNaN(given);
    double until = !chosen ? given : shortest > 0 ? shortest : firstLength();
    seeding = Math.min(until / 8, Math.max(window, variable ? until / FEWEST_SPANS : 0));
    InitialValueProblem problem = problem(count, until, 30.0 * effort.mostSteps());
    Orthonormaliser basis = new Orthonormaliser(problem.loop(), count, units);
    Integration integration = new Integration(problem, operators, cancellation);
    for (int doublings = 0; ; doublings++) {
      LateRange range = new LateRange(until, units);
      Termination end =
          integrate(
              integration,
              basis,
              range,
              until,
              share ->
                  progress.report(
                      chosen ? Math.min(1, steps / (2.0 * effort.mostSteps())) : share));
      if (end.ending() != Ending.COMPLETE) {
        return LyapunovSpectrum.without(
            end.ending() == Ending.DIVERGED ? Attractor.DIVERGED : Attractor.FAILED,
            end.outOfWork()
                ? "The limit on steps was reached at t = "
                    + Numbers.brief(end.time())
                    + ". The solution may be escaping, which simulate would show; otherwise lower 'until'."
                : end.note());
      }
      boolean longEnough =
          growth.isSufficient() && until >= FEWEST_SPANS * Math.max(window, slowest);
      boolean last =
          !chosen
              || doublings == MOST_DOUBLINGS
              || (steps >= effort.mostSteps() && (longEnough || steps > 20L * effort.mostSteps()));
      if (basis.resolved() == 0) {
        return LyapunovSpectrum.without(
            Attractor.FAILED, "The deviations vanish or are no numbers.");
      } else if (longEnough && (last || steps >= effort.fewestSteps())) {
        List<Exponent> found = exponents(basis.resolved(), count);
        Attractor attractor =
            Attractor.of(found, range, Double.isInfinite(plant.period()) && slowest == 0);
        List<Exponent> shown = found.subList(0, Math.min(wanted, count));
        boolean accurate = isAccurate(found, shown.size(), effort.share());
        if (last || (accurate && attractor != Attractor.UNDECIDED)) {
          return new LyapunovSpectrum(
              shown,
              attractor,
              until,
              note(shown, wanted),
              List.copyOf(methods),
              effort.equals(Effort.SINGLE) ? running(shown) : List.of());
        }
      } else if (last) {
        return LyapunovSpectrum.without(
            Attractor.FAILED,
            "A run up to t = "
                + Numbers.brief(until)
                + " is too short for an error: it needs "
                + FEWEST_SPANS
                + " delays or periods, and some hundred steps. "
                + (chosen ? "Set 'until'." : "Raise 'until' or leave it out."));
      }
      until *= 2;
      integration = integration.perturbed(integration.solution().end() - 1, new double[0], until);
    }
  }

  /** Without a delay or a period, the fastest rate at the start gives a first length. */
  private double firstLength() {
    double[] arguments = new double[plant.arguments()];
    Arrays.setAll(
        arguments,
        a -> plant.signalOf(a) < units.length ? start.initial().get(plant.signalOf(a)) : 0);
    DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
    plant
        .jacobians(0, arguments)
        .forEach(
            matrix -> matrix.forEachNonzero((row, column, value) -> rates.accept(Math.abs(value))));
    return rates.getMax() > 0.01 && rates.getMax() < 1e100 ? 10 / rates.getMax() : 1000;
  }

  /** A linear system has the same exponents along every solution, so it is left at zero. */
  private InitialValueProblem problem(int count, double until, double mostSteps) {
    VariationalEquations equations = new VariationalEquations(plant, count, seeding, units);
    List<DelayLine> copied =
        lines.stream().map(line -> line.withCoupling(equations.repeated(line.coupling()))).toList();
    int n = units.length;
    List<Double> initial = new ArrayList<>(linear ? Collections.nCopies(n, 0.0) : start.initial());
    List<Double> sizes = new ArrayList<>(start.units());
    for (int k = n; k < (count + 1) * n; k++) {
      initial.add(units[k % n] * VariationalEquations.scattered(k / n, k % n));
      sizes.add(units[k % n]);
    }
    InitialFunction history = linear ? InitialFunction.constant(List.of()) : start.history();
    return new InitialValueProblem(
        ClosedLoop.of(equations, copied),
        history.padded(initial.size()),
        initial,
        sizes,
        0,
        until,
        tolerance,
        mostSteps);
  }

  private Termination integrate(
      Integration integration,
      Orthonormaliser basis,
      LateRange range,
      double until,
      DoubleConsumer progress) {
    Termination end =
        integration.run(
            step -> {},
            progress,
            present -> {
              double time = integration.solution().start(integration.solution().end());
              steps++;
              range.add(time, present);
              if (++sinceLast >= interval || time - growth.end() > until / 1000) {
                window = variable ? Math.max(window, integration.span()) : window;
                double change = basis.apply(integration, present, window, time < seeding);
                interval =
                    Math.max(1, Math.min(Math.min(256, 1.5 * interval), 2 * sinceLast / change));
                sinceLast = 0;
                growth.add(time, basis.logs());
              }
            });
    methods.addAll(end.methods());
    return end;
  }

  private List<Exponent> exponents(int resolved, int count) {
    double integrationError = 10 * tolerance * steps / growth.end();
    List<Exponent> found = new ArrayList<>();
    for (int k = 0; k < resolved; k++) {
      Exponent next = growth.exponent(k, integrationError);
      if (k > 0 && (found.get(0).value() - next.value()) * window > DEEPEST) {
        break;
      }
      found.add(next);
    }
    found.sort(Comparator.comparingDouble(Exponent::value).reversed());
    found.addAll(Collections.nCopies(count - found.size(), Exponent.UNKNOWN));
    return found;
  }

  /** An exponent that may be zero is measured against the smallest that is not. */
  private static boolean isAccurate(List<Exponent> found, int shown, double share) {
    double smallest =
        found.stream()
            .filter(one -> one.isPositive() || one.isNegative())
            .mapToDouble(one -> Math.abs(one.value()))
            .min()
            .orElse(0);
    return found.stream()
        .limit(shown)
        .noneMatch(one -> one.error() > share * Math.max(smallest, Math.abs(one.value())));
  }

  private String note(List<Exponent> shown, int wanted) {
    return ((linear
                ? "The system is linear, so these are the exponents of its zero solution. "
                : "")
            + (shown.size() < wanted
                ? "Without a delay, it has only as many exponents as states. "
                : "")
            + (Double.isNaN(shown.get(shown.size() - 1).value())
                ? "Further exponents do not exist, or lie too far below the first to be resolved."
                : ""))
        .strip();
  }

  private List<Points> running(List<Exponent> shown) {
    double[] times =
        IntStream.rangeClosed(8, 400).mapToDouble(p -> p * growth.end() / 400).toArray();
    return IntStream.range(0, shown.size())
        .filter(k -> !Double.isNaN(shown.get(k).value()))
        .mapToObj(
            k ->
                Points.of(
                    times, Arrays.stream(times).map(time -> growth.running(time, k)).toArray()))
        .toList();
  }
}
