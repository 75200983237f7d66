package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.floquet.internal.Projection.Block;

/**
 * Carries a history forward in time on one mesh. A history is the vector of all coefficients on as
 * many elements as the delays reach back, the oldest first.
 *
 * <p>A sweep covers a whole number of periods. A long one is done in stages, each about as long as
 * the history, so that vectors can be rescaled before they overflow or lose their weaker parts.
 */
final class Monodromy {
  /** The fewest applications of the operator that a search needs. */
  private static final int FEWEST_SWEEPS = 10;

  private final Problem problem;
  private final Mesh mesh;
  private final Budget budget;
  private final Element[] elements;
  private final double[] right;
  private final double[] delayed;
  private final int stride;
  private final int periods;
  private final int depth;
  private final int stageLength;
  private final double workPerElement;
  private final double[] sequence;

  Monodromy(Problem problem, Mesh mesh, Projections projections, Budget budget) {
    this.problem = problem;
    this.mesh = mesh;
    this.budget = budget;
    Equations equations = problem.equations();
    delayed = new double[equations.size() * mesh.terms()];
    stride = equations.groups() * delayed.length;
    right = new double[stride];
    double blocks =
        equations.lookbacks().stream().mapToDouble(l -> Projection.blockCount(l, mesh)).sum();
    double perPeriod =
        blocks * delayed.length * mesh.terms() + (double) mesh.size() * stride * stride;
    budget.expect(FEWEST_SWEEPS * problem.periodsPerSweep() * perPeriod);
    budget.hold((double) stride * stride);
    periods = (int) problem.periodsPerSweep();
    elements = build(equations, projections);
    int deepest = 1;
    double work = 0;
    for (Element element : elements) {
      deepest = Math.max(deepest, element.depth());
      work += element.work();
    }
    depth = deepest;
    workPerElement = work / elements.length;
    int total = periods * elements.length;
    stageLength = total <= 2 * depth ? total : depth;
    budget.hold((double) (depth + stageLength) * stride);
    sequence = new double[(depth + stageLength) * stride];
  }

  private Element[] build(Equations equations, Projections known) {
    List<Block[][]> projections = new ArrayList<>();
    for (Equations.Term term : equations.terms()) {
      DelayOperator lookback = term.lookback();
      projections.add(
          lookback == null ? new Block[mesh.size()][0] : known.of(lookback, mesh, budget));
    }
    Element[] built = new Element[mesh.size()];
    Element previous = null;
    double numbers = 0;
    for (int index = 0; index < built.length; index++) {
      List<Block[]> blocks = new ArrayList<>();
      for (Block[][] projection : projections) {
        blocks.add(projection[index]);
      }
      built[index] = new Element(equations, mesh, index, blocks, previous, budget);
      numbers += built[index].numbers(previous);
      budget.hold(numbers);
      previous = built[index];
    }
    return built;
  }

  Mesh mesh() {
    return mesh;
  }

  /** Returns the number of elements in a history. */
  int depth() {
    return depth;
  }

  /** Returns the length of a history. */
  int dimension() {
    return depth * stride;
  }

  /** Returns the most multipliers that can differ from zero. */
  int rank() {
    return problem.equations().lookbacks().isEmpty() ? problem.equations().size() : dimension();
  }

  /** Returns the number of periods in a sweep. */
  int periods() {
    return periods;
  }

  /** Returns the duration of a sweep. */
  double span() {
    return periods * mesh.period();
  }

  /** Returns the number of stages in a sweep. */
  int stages() {
    return (periods * elements.length + stageLength - 1) / stageLength;
  }

  /** Carries a history through one stage of a sweep. */
  void stage(int stage, double[] history) {
    int first = stage * stageLength;
    advance(history, first, Math.min(stageLength, periods * elements.length - first));
  }

  /**
   * Carries a history through some periods, scales it to length 1, and returns ln of that length.
   */
  double carry(double[] history, int count) {
    double logarithm = 0;
    int total = count * elements.length;
    for (int first = 0; first < total; first += stageLength) {
      advance(history, first, Math.min(stageLength, total - first));
      logarithm += Math.log(Vectors.normalise(history));
    }
    return logarithm;
  }

  private void advance(double[] history, int first, int count) {
    budget.spend(count * workPerElement);
    System.arraycopy(history, 0, sequence, 0, history.length);
    weigh(sequence, first, -1);
    for (int k = 0; k < count; k++) {
      elements[(first + k) % elements.length].step(sequence, (depth + k) * stride, right, delayed);
    }
    System.arraycopy(sequence, count * stride, history, 0, history.length);
    weigh(history, first + count, 1);
  }

  /**
   * A decaying solution is huge in the far past that an endless delay hardly reads. Histories hold
   * that past scaled down, so that it does not drown what matters.
   */
  private void weigh(double[] history, int now, int power) {
    for (int k = 0; k < depth && Double.isFinite(problem.tailBound()); k++) {
      double beyond = mesh.start(now) - mesh.start(now - depth + k + 1) - problem.reach();
      double factor = Math.exp(power * Math.max(-200, problem.tailBound() * Math.max(0, beyond)));
      for (int i = k * stride; i < (k + 1) * stride; i++) {
        history[i] *= factor;
      }
    }
  }
}
