package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Regime;

/**
 * The systems of one panel over some parameters, with the solvers that serve them. Thread-safe.
 *
 * @param families makes the systems for one thread
 * @param ranges the parameters, in the order in which solvers take their values
 */
public record ParameterSpace(
    Supplier<SystemFamily> families,
    List<Sweep> ranges,
    SolverChoice solvers,
    Cancellation cancellation) {
  /** The share of a range at which {@link #samples} takes its steps: no simple fraction. */
  private static final double GOLDEN = 0.6180339887498949;

  private static final int SAMPLES = 32;

  /** Returns the systems of a model over these ranges. */
  public static ParameterSpace of(
      Model model, List<Sweep> ranges, SolverChoice solvers, RunContext context) {
    List<String> names = names(ranges);
    return new ParameterSpace(
        () -> model.family(names, context.cancellation()), ranges, solvers, context.cancellation());
  }

  /** Returns the parameters of some ranges. */
  public static List<String> names(List<Sweep> ranges) {
    return ranges.stream().map(Sweep::parameter).toList();
  }

  /** Opens a solver that knows nothing of earlier ones, so that its answers are repeatable. */
  public PointSolver open() {
    return new PointSolver(families.get(), solvers.open(), cancellation);
  }

  /** Returns the systems along one of the parameters, with the others held at a point. */
  public ParameterSpace along(int parameter, Sweep range, List<Double> point) {
    return new ParameterSpace(
        () -> {
          SystemFamily family = families.get();
          double[] all = point.stream().mapToDouble(Double::doubleValue).toArray();
          return values -> {
            all[parameter] = values[0];
            return family.at(all);
          };
        },
        List.of(range),
        solvers,
        cancellation);
  }

  /** Returns the same systems with every delay modulated infinitely fast. */
  public ParameterSpace highFrequencyLimit() {
    return new ParameterSpace(
        () -> {
          SystemFamily family = families.get();
          return values -> family.at(values).highFrequencyLimit();
        },
        ranges,
        solvers,
        cancellation);
  }

  /** Returns what the roots are; where the systems differ, the most general kind. */
  public Regime regime() {
    return samples().stream()
        .map(LinearSystem::regime)
        .max(Comparator.naturalOrder())
        .orElse(Regime.AUTONOMOUS);
  }

  /** Returns those that exist of a few systems spread over the ranges, their ends included. */
  public List<LinearSystem> samples() {
    return samples(families.get(), ranges);
  }

  /** Returns the same few systems of a model. */
  public static List<LinearSystem> samples(Model model, List<Sweep> ranges) {
    return samples(model.family(names(ranges)), ranges);
  }

  private static List<LinearSystem> samples(SystemFamily family, List<Sweep> ranges) {
    List<LinearSystem> systems = new ArrayList<>();
    for (int k = 0; k <= (ranges.isEmpty() ? 0 : SAMPLES); k++) {
      double[] values = new double[ranges.size()];
      for (int i = 0; i < values.length; i++) {
        double share = i == 0 ? (double) k / SAMPLES : k * i * GOLDEN % 1;
        values[i] = between(ranges.get(i), share);
      }
      systemAt(family, values).ifPresent(systems::add);
    }
    return systems;
  }

  /** Returns the value at a share of a range, from its low end; both ends are exact. */
  public static double between(Sweep range, double share) {
    double value = range.low() * (1 - share) + range.high() * share;
    return Math.max(range.low(), Math.min(range.high(), value));
  }

  /** Returns the value that a parameter has in a model; NaN if that is no number. */
  public static double present(Model model, String parameter) {
    for (Binding binding : model.parameters()) {
      if (binding.name().equals(parameter) && binding.value() instanceof Value.Scalar scalar) {
        return scalar.value();
      }
    }
    return Double.NaN;
  }

  /** Returns the system at a point, if there is one. */
  public static Optional<LinearSystem> systemAt(SystemFamily family, double... values) {
    try {
      return Optional.of(family.at(values));
    } catch (InvalidSystemException e) {
      return Optional.empty();
    }
  }
}
