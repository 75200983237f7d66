package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.solver.Reason;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Vectors;
import org.tauscope.numerics.polynomial.Legendre;

/**
 * The discrete monodromy operator M, which carries a history over one period, and its transpose. A
 * history holds just those numbers of the past that some step reads.
 *
 * <p>At checkpoints within the period the solution is rescaled, so that its growth may exceed the
 * range of doubles. Multipliers that have been found are projected out there too, which keeps the
 * remaining ones apart from them however many orders of magnitude smaller they are. One thread uses
 * an instance.
 */
final class Monodromy {
  /** The logarithm of the most by which solutions may grow or part between two checkpoints. */
  private static final double CHECKPOINT_RANGE = 12;

  /** A checkpoint handles a whole history, so it comes after no less than this share of one. */
  private static final double CHECKPOINT_SPACING = 0.125;

  /** The same for a sweep of several periods, which is rescaled only at its end. */
  private static final double SWEEP_RANGE = 100;

  /** Covers random histories that happen to hold little of the solutions that matter. */
  private static final double NOISE_SAFETY = 1e3;

  /** With fewer histories than these, Arnoldi's method may not converge on short sweeps. */
  private static final int AMPLE_HISTORIES = 400;

  private final PeriodicEquations equations;
  private final SlotLayout layout;
  private final Budget budget;
  private final ElementStep[] steps;
  private final int[] starts;

  /** How many numbers before its slot a step may read. */
  private final int window;

  /** The place of each number of a history in that window, and its factor there. */
  private final int[] places;

  private final double[] weights;

  /** For each element, the index of the checkpoint before it, or -1. */
  private final int[] checkpoints;

  /** For each checkpoint, and last for the end of the period, what is projected out. */
  private final List<List<Projector>> projectors = new ArrayList<>();

  private final int periodsPerSweep;
  private final double work;
  private final double line;

  /** Within so many periods, what rounding leaves of a deflated solution stays small. */
  private int periodsPerProjection;

  private double[] sequence = {};

  /** Discretises some equations, whose exponents are expected near a line. */
  Monodromy(
      PeriodicEquations equations,
      PeriodicMesh mesh,
      RateBounds bounds,
      CountingLine line,
      DelayProjections projections,
      Budget budget) {
    this.equations = equations;
    this.budget = budget;
    layout = new SlotLayout(mesh, equations.size());
    double rate = line.meanRate();
    double span =
        Math.max(equations.reach(), Math.min(1 / (rate + bounds.meanDecay()), 100 * mesh.period()));
    double periods = Math.max(1, Math.rint(Math.min(span, SWEEP_RANGE / rate) / mesh.period()));
    for (LinkDelay delay : equations.delays()) {
      WorkLimits.hold((delay.operator().longest() / mesh.period() + periods) * layout.length());
    }
    periodsPerProjection = equations.delays().isEmpty() ? 1 : (int) periods;
    this.line = line.re();
    steps = steps(projections);
    starts = new int[steps.length + 1];
    Arrays.setAll(starts, layout::start);
    BitSet read = new BitSet();
    double sum = 0;
    int[] furthest = {0};
    for (int element = 0; element < steps.length; element++) {
      int start = starts[element];
      sum += steps[element].work();
      steps[element].reads(
          (back, length) -> {
            furthest[0] = Math.max(furthest[0], back);
            // The same step reads later parts of the history in later periods.
            for (int past = back - start; past > 0; past -= layout.length()) {
              read.set(past - length + 1, past + 1);
            }
          });
    }
    window = furthest[0];
    places = new int[read.cardinality()];
    for (int k = 0, past = window + 1; k < places.length; k++) {
      past = read.previousSetBit(past - 1);
      places[k] = window - past;
    }
    weights = weights(bounds.tailBound());
    checkpoints = checkpoints(bounds, line.rates());
    work = sum + 4.0 * window * (projectors.size() - 1);
    // Where the memory holds only a few histories, each step must part the multipliers further.
    boolean scarce = WorkLimits.mostVectors(Math.max(1, places.length)) < AMPLE_HISTORIES;
    periodsPerSweep =
        Math.max(periodsPerProjection, scarce ? (int) (equations.reach() / mesh.period()) : 1);
  }

  private ElementStep[] steps(DelayProjections known) {
    PeriodicMesh mesh = layout.mesh();
    List<DelayProjection.Overlap[][]> projections = new ArrayList<>();
    for (LinkDelay delay : equations.delays()) {
      projections.add(known.of(delay, mesh, budget));
    }
    double[][] workspace = new double[2][equations.size() * Legendre.MOST_TERMS];
    WorkLimits.hold((double) workspace[0].length * workspace[0].length);
    ElementStep[] built = new ElementStep[mesh.size()];
    ElementStep previous = null;
    List<GalerkinStep> lenders = new ArrayList<>();
    double numbers = 0;
    for (int element = 0; element < built.length; element++) {
      if (mesh.terms(element) == PeriodicMesh.EXPONENTIAL) {
        previous = ExponentialStep.of(equations, mesh, element, previous, budget);
      } else {
        GalerkinStep step =
            new GalerkinStep(equations, layout, element, projections, lenders, workspace, budget);
        numbers += step.numbers();
        WorkLimits.hold(numbers);
        previous = step;
      }
      built[element] = previous;
    }
    return built;
  }

  /**
   * A decaying solution is huge in the far past, which must not drown the present. The past that
   * only the tail of an endless delay reads is scaled as for a decay beyond any that is sought.
   */
  private double[] weights(double tailBound) {
    // In steps, so that neighbouring systems have histories of one kind.
    double decay =
        line < 0 && equations.reach() > 0
            ? Math.floor(-line * equations.reach()) / equations.reach()
            : 0;
    double[] factors = new double[places.length];
    double factor = 1;
    for (int k = places.length - 1, element = -1; k >= 0; k--) {
      while (places[k] - window < layout.start(element)) {
        double age = -layout.mesh().start(element--);
        double beyond = Double.isFinite(tailBound) ? Math.max(0, age - equations.reach()) : 0;
        double tail = beyond > 0 ? -1.5 * tailBound * beyond : 0;
        factor = Math.exp(Math.min(200, decay * (age - beyond) + tail));
      }
      factors[k] = factor;
    }
    return factors;
  }

  private int[] checkpoints(RateBounds bounds, double[] rates) {
    PeriodicMesh mesh = layout.mesh();
    int[] indices = new int[steps.length];
    double range = 0;
    for (int element = 0, last = 0; element < steps.length; element++) {
      boolean due =
          range >= CHECKPOINT_RANGE
              && starts[element] - starts[last] >= CHECKPOINT_SPACING * window;
      indices[element] = due ? projectors.size() : -1;
      if (due) {
        projectors.add(new ArrayList<>());
        range = 0;
        last = element;
      }
      int span = equations.spanAt(mesh.start(element) + mesh.width(element) / 2);
      range +=
          mesh.width(element) * (rates[span] + bounds.fastestDecay(equations.spans().get(span)));
    }
    projectors.add(new ArrayList<>());
    return indices;
  }

  PeriodicEquations equations() {
    return equations;
  }

  PeriodicMesh mesh() {
    return layout.mesh();
  }

  ElementStep step(int element) {
    return steps[element];
  }

  /** Returns the length of a history. */
  int dimension() {
    return places.length;
  }

  /**
   * Returns a number of periods over which the multipliers part well, about those of the delays.
   */
  int periodsPerSweep() {
    return periodsPerSweep;
  }

  /** Returns the multiplications in carrying a history over some periods. */
  double work(int periods) {
    return periods * work + 4.0 * window * Math.ceil((double) periods / periodsPerProjection);
  }

  /** Returns the value of each signal at the time 0 in a history; 0 for an algebraic one. */
  double[] present(double[] history) {
    double[] values = new double[equations.size()];
    for (int k = places.length - 1; k >= 0 && places[k] >= window - values.length; k--) {
      values[places[k] - window + values.length] = weights[k] * history[k];
    }
    return values;
  }

  SweepRecord newRecord() {
    WorkLimits.hold((double) window * projectors.size());
    return new SweepRecord(steps, projectors.size() - 1);
  }

  /**
   * Returns the logarithm of how far rounding may move a multiplier that has not been examined. A
   * solution that dips beside a larger one is spoilt by the larger one's rounding, which neither M
   * nor the larger one shows; but a random solution and a random adjoint one do.
   *
   * @param scales the size of each number of a history in a balanced basis; empty if all are alike
   */
  double logNoise(double[] scales) {
    SplittableRandom random = new SplittableRandom(2);
    SweepRecord[] sweeps = {newRecord(), newRecord()};
    for (int side = 0; side < 2; side++) {
      double[] history = Vectors.random(places.length, random);
      for (int k = 0; k < scales.length; k++) {
        history[k] = side == 0 ? history[k] * scales[k] : history[k] / scales[k];
      }
      if (side == 0) {
        project(projectors.size() - 1, history, false);
      }
      carry(history, 1, side == 1, sweeps[side]);
    }
    double greatest = Double.NEGATIVE_INFINITY;
    for (int element = 0; element < steps.length; element++) {
      double[] solution = sweeps[0].measures[element];
      double[] adjoint = sweeps[1].measures[element];
      double rounding =
          steps[element].rounding(solution, adjoint)
              + steps[element].cancellation(solution, adjoint);
      greatest =
          Math.max(
              greatest,
              Math.log(rounding) + sweeps[0].logScales[element] + sweeps[1].logScales[element]);
    }
    return Double.isNaN(greatest)
        ? Double.POSITIVE_INFINITY
        : greatest + Math.log(NOISE_SAFETY * steps.length);
  }

  /** Projects some invariant subspaces out, which sets their multipliers to zero. */
  void deflate(List<InvariantSubspace> subspaces) {
    for (InvariantSubspace subspace : subspaces) {
      double lead = (subspace.exponents().get(0).re() - Math.min(0, line)) * mesh().period();
      periodsPerProjection =
          (int)
              Math.max(1, Math.min(periodsPerProjection, CHECKPOINT_RANGE / 2 / Math.max(0, lead)));
    }
    for (int checkpoint = 0; checkpoint < projectors.size() && !subspaces.isEmpty(); checkpoint++) {
      List<double[]> right = new ArrayList<>();
      List<double[]> left = new ArrayList<>();
      for (InvariantSubspace subspace : subspaces) {
        right.addAll(subspace.vectors(checkpoint, false));
        left.addAll(subspace.vectors(checkpoint, true));
      }
      Projector projector = Projector.of(right, left);
      if (projector != null) {
        projectors.get(checkpoint).add(projector);
      }
    }
  }

  /**
   * Applies M, or its transpose, some times, scales the history to length 1, and returns the
   * logarithm of the length that it had.
   *
   * @param record receives the course of a sweep of one period
   */
  double carry(double[] history, int periods, boolean transposed, @Nullable SweepRecord record) {
    double logScale = 0;
    for (int left = periods; left > 0; left -= periodsPerProjection) {
      logScale += sweep(history, Math.min(left, periodsPerProjection), transposed, record);
    }
    return logScale;
  }

  private double sweep(
      double[] history, int periods, boolean transposed, @Nullable SweepRecord record) {
    budget.spend(work(periods));
    int end = periods * layout.length();
    if (sequence.length < window + end) {
      sequence = new double[window + end];
    }
    double logScale = 0;
    if (transposed) {
      project(projectors.size() - 1, history, true);
      Arrays.fill(sequence, 0, window + end, 0);
      for (int k = 0; k < places.length; k++) {
        sequence[end + places[k]] = history[k] / weights[k];
      }
      for (int base = end - layout.length(); base >= 0; base -= layout.length()) {
        logScale += backward(window + base, record);
      }
      for (int k = 0; k < places.length; k++) {
        history[k] = sequence[places[k]] * weights[k];
      }
    } else {
      Arrays.fill(sequence, 0, window, 0);
      for (int k = 0; k < places.length; k++) {
        sequence[places[k]] = history[k] * weights[k];
      }
      for (int base = 0; base < end; base += layout.length()) {
        logScale += forward(window + base, record);
      }
      for (int k = 0; k < places.length; k++) {
        history[k] = sequence[end + places[k]] / weights[k];
      }
      project(projectors.size() - 1, history, false);
    }
    return logScale + normalise(history);
  }

  private double forward(int base, @Nullable SweepRecord record) {
    double logScale = 0;
    for (int element = 0; element < steps.length; element++) {
      int at = base + starts[element];
      logScale += checkpoints[element] < 0 ? 0 : pass(checkpoints[element], at, false, record);
      steps[element].forward(sequence, at, record == null ? null : record.measures[element]);
      if (record != null) {
        record.logScales[element] = logScale;
      }
    }
    return logScale;
  }

  private double backward(int base, @Nullable SweepRecord record) {
    double logScale = 0;
    for (int element = steps.length - 1; element >= 0; element--) {
      int at = base + starts[element];
      steps[element].backward(sequence, at, record == null ? null : record.measures[element]);
      if (record != null) {
        record.logScales[element] = logScale;
      }
      logScale += checkpoints[element] < 0 ? 0 : pass(checkpoints[element], at, true, record);
    }
    return logScale;
  }

  /** Deflates and rescales the window before a slot, and returns the logarithm of its scale. */
  private double pass(int checkpoint, int at, boolean transposed, @Nullable SweepRecord record) {
    double[] history = Arrays.copyOfRange(sequence, at - window, at);
    project(checkpoint, history, transposed);
    double logScale = normalise(history);
    System.arraycopy(history, 0, sequence, at - window, window);
    if (record != null) {
      record.histories[checkpoint] = history;
    }
    return logScale == Double.NEGATIVE_INFINITY ? 0 : logScale;
  }

  private void project(int checkpoint, double[] history, boolean transposed) {
    List<Projector> all = projectors.get(checkpoint);
    for (int k = 0; k < all.size(); k++) {
      Projector projector = all.get(transposed ? all.size() - 1 - k : k);
      budget.spend(2.0 * history.length * projector.right().size());
      projector.apply(history, transposed);
    }
  }

  private static double normalise(double[] history) {
    double square = Vectors.dot(history, history);
    double length =
        square > 1e-280 && square < 1e280
            ? Math.sqrt(square)
            : BlockProducts.length(history, 0, history.length);
    if (!Double.isFinite(length)) {
      throw new Unconfirmed(
          Reason.OUT_OF_RANGE,
          "solutions grow by more orders of magnitude within the delay than the arithmetic holds");
    }
    double factor = length > Double.MIN_NORMAL ? 1 / length : 0;
    for (int k = 0; k < history.length; k++) {
      history[k] *= factor;
    }
    return factor == 0 ? Double.NEGATIVE_INFINITY : Math.log(length);
  }
}
