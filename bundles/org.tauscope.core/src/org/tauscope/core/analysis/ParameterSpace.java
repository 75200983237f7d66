package org.tauscope.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Regime;

/**
 * The linearised loops of a model over some of its parameters, with the solvers that serve them. An
 * analysis makes one for each panel, and opens a {@link PointSolver} for each thread. Thread-safe.
 */
public final class ParameterSpace {
  /** The share of a range at which {@link #samples} takes its steps: no simple fraction. */
  private static final double GOLDEN = 0.6180339887498949;

  private static final int SAMPLES = 32;

  private final Supplier<LoopFamily> families;
  private final List<Sweep> ranges;
  private final SolverChoice solvers;
  private final Cancellation cancellation;
  private final AtomicBoolean uncounted;

  private ParameterSpace(
      Supplier<LoopFamily> families,
      List<Sweep> ranges,
      SolverChoice solvers,
      Cancellation cancellation,
      AtomicBoolean uncounted) {
    this.families = families;
    this.ranges = List.copyOf(ranges);
    this.solvers = solvers;
    this.cancellation = cancellation;
    this.uncounted = uncounted;
  }

  /** Returns the loops of a model over these ranges; with none, its own loop alone. */
  public static ParameterSpace of(
      Model model, List<Sweep> ranges, SolverChoice solvers, RunContext context) {
    List<String> names = Sweep.names(ranges);
    Cancellation cancellation = context.cancellation();
    return new ParameterSpace(
        () -> model.loops(names, cancellation), ranges, solvers, cancellation, new AtomicBoolean());
  }

  /** Returns the parameters, in the order in which their values are given. */
  public List<Sweep> ranges() {
    return ranges;
  }

  /** Opens a solver that knows nothing of earlier ones, so that its answers are repeatable. */
  public PointSolver open() {
    return new PointSolver(loops(), solvers.session(), cancellation, uncounted);
  }

  /** Returns the loops themselves, for one thread. */
  public LoopFamily loops() {
    return families.get();
  }

  /**
   * Returns whether every verdict so far rests on a count of the roots, here and in the spaces made
   * from this one. If not, a result should say "converged, not counted".
   */
  public boolean isCounted() {
    return !uncounted.get();
  }

  /** Returns the loops along one of the parameters, with the others held at a point. */
  public ParameterSpace along(int parameter, Sweep range, List<Double> point) {
    Supplier<LoopFamily> lines = () -> new FamilySection(loops(), parameter, point);
    return new ParameterSpace(lines, List.of(range), solvers, cancellation, uncounted);
  }

  /** Returns the space in which each loop is changed, as by {@link LinearLoop#uncontrolled}. */
  public ParameterSpace map(UnaryOperator<LinearLoop> change) {
    Supplier<LoopFamily> changed =
        () -> {
          LoopFamily family = loops();
          return values -> change.apply(family.at(values));
        };
    return new ParameterSpace(changed, ranges, solvers, cancellation, uncounted);
  }

  /**
   * Returns the results of the tasks 0 to {@code count} - 1, in that order. Each {@code run}
   * successive tasks share a solver of their own, so the thread count changes no digit.
   */
  public <T> List<T> inRuns(
      RunContext context, int count, int run, BiFunction<PointSolver, Integer, T> task) {
    IntFunction<List<T>> runs =
        index -> {
          PointSolver solver = open();
          return IntStream.range(index * run, Math.min(count, (index + 1) * run))
              .mapToObj(i -> task.apply(solver, i))
              .toList();
        };
    return context.map((count + run - 1) / run, runs).stream().flatMap(List::stream).toList();
  }

  /** Returns what the roots are; where the {@link #samples} differ, the most general kind. */
  public Regime regime() {
    return samples(loops(), ranges).stream()
        .map(LinearLoop::regime)
        .max(Comparator.naturalOrder())
        .orElse(Regime.AUTONOMOUS);
  }

  /**
   * Returns those that exist of 33 loops spread over some ranges, the ends of the first included.
   */
  public static List<LinearLoop> samples(LoopFamily family, List<Sweep> ranges) {
    List<LinearLoop> loops = new ArrayList<>();
    for (int k = 0; k <= (ranges.isEmpty() ? 0 : SAMPLES); k++) {
      double[] values = new double[ranges.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = ranges.get(i).at(i == 0 ? (double) k / SAMPLES : k * i * GOLDEN % 1);
      }
      loopAt(family, values).ifPresent(loops::add);
    }
    return loops;
  }

  /** Returns the loop at a point; empty if the point is invalid. */
  public static Optional<LinearLoop> loopAt(LoopFamily family, double... values) {
    try {
      return Optional.of(family.at(values));
    } catch (InvalidSystemException e) {
      return Optional.empty();
    }
  }

  /** Returns the value that a parameter has in a model; NaN if that is no number. */
  public static double ownValue(Model model, String parameter) {
    for (Binding binding : model.parameters()) {
      if (binding.name().equals(parameter) && binding.value() instanceof Value.Scalar scalar) {
        return scalar.value();
      }
    }
    return Double.NaN;
  }
}
