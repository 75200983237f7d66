package org.tauscope.core.laplace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.numerics.linear.Majorants;

/**
 * The characteristic matrix Δ(s) = diag(s, …, s, 1, …, 1) - M₀ - Σ gₖ(s) Mₖ of some signals of a
 * graph, the integrated ones first. gₖ is the transform of a delay. Immutable.
 */
public final class LoopMatrix {
  /** The steps in which {@link #radius} is sought. */
  private static final double RADIUS_STEP = 1.125;

  private static final int RADIUS_STEPS = 2000;

  final int size;
  final int integrated;

  /** M₀ and then each Mₖ, and their delays. */
  final double[][][] terms;

  final TotalDelay[] delays;
  private final int[] places;

  /** Takes the terms among some signals of a graph, in which no delay may move. */
  public LoopMatrix(SignalGraph graph, BitSet signals) {
    size = signals.cardinality();
    integrated = (int) signals.stream().filter(graph::isIntegrated).count();
    places = new int[graph.size()];
    int[] next = {0, integrated};
    Arrays.setAll(places, i -> signals.get(i) ? next[graph.isIntegrated(i) ? 0 : 1]++ : -1);
    Map<TotalDelay, double[][]> found = new LinkedHashMap<>();
    found.put(TotalDelay.NONE, new double[size][size]);
    for (SignalGraph.Edge edge : graph.edges()) {
      if (signals.get(edge.target()) && signals.get(edge.source())) {
        double[][] term = found.computeIfAbsent(edge.delay(), key -> new double[size][size]);
        term[places[edge.target()]][places[edge.source()]] += edge.gain();
      }
    }
    delays = found.keySet().toArray(new TotalDelay[0]);
    terms = found.values().toArray(new double[0][][]);
  }

  /** Returns the matrix of all signals of a loop that does not change in time. */
  public static LoopMatrix of(LinearLoop loop) {
    BitSet all = new BitSet();
    all.set(0, loop.signals());
    return new LoopMatrix(SignalGraph.of(loop), all);
  }

  /** Computes the real and the imaginary parts of Δ(re + i im), row after row. */
  public void evaluate(double re, double im, double[] real, double[] imaginary) {
    Arrays.fill(real, 0);
    Arrays.fill(imaginary, 0);
    for (int i = 0; i < size; i++) {
      real[i * size + i] = i < integrated ? re : 1;
      imaginary[i * size + i] = i < integrated ? im : 0;
    }
    Transform g = new Transform();
    for (int k = 0; k < terms.length; k++) {
      delays[k].delay().transform(re, im, g);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          real[i * size + j] -= terms[k][i][j] * g.re();
          imaginary[i * size + j] -= terms[k][i][j] * g.im();
        }
      }
    }
  }

  /** Returns the sum of |M₀| and each |Mₖ|, with weights by their delays, row after row. */
  public double[] sizes(ToDoubleFunction<TotalDelay> weight) {
    double[][] sum = new double[size][size];
    for (int k = 0; k < terms.length; k++) {
      Majorants.add(sum, weight.applyAsDouble(delays[k]), terms[k]);
    }
    return Arrays.stream(sum).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns the number of integrated signals. */
  public int integrated() {
    return integrated;
  }

  /** Returns the row of one of the graph's signals; -1 if it has none. */
  public int place(int signal) {
    return places[signal];
  }

  /** Returns the delays, without {@link TotalDelay#NONE}. */
  public List<TotalDelay> delays() {
    return List.of(delays).subList(1, delays.length);
  }

  /** Returns about the longest time over which a term remembers; 0 without delays. */
  public double span() {
    return delays().stream().mapToDouble(TotalDelay::span).max().orElse(0);
  }

  /** Returns the range of the diagonal of M₀ over the integrated signals. */
  public DoubleSummaryStatistics diagonal() {
    return IntStream.range(0, integrated).mapToDouble(i -> terms[0][i][i]).summaryStatistics();
  }

  /**
   * Returns the entrywise bound, for Re s ≥ σ, of all terms but two kinds: those among the
   * algebraic signals, and the diagonal of M₀.
   */
  double[][] couplings(double sigma) {
    double[][] sum = new double[size][size];
    for (int k = 0; k < terms.length; k++) {
      Majorants.add(sum, delays[k].size(sigma), terms[k]);
      for (int i = 0; i < integrated && k == 0; i++) {
        sum[i][i] = 0;
      }
    }
    for (int i = integrated; i < size; i++) {
      Arrays.fill(sum[i], integrated, size, 0);
    }
    return sum;
  }

  /**
   * Returns an entrywise bound, for Re s ≥ 0 and |Im s| ≥ ω, of what Δ(s)⁻¹ has beyond the inverse
   * of the algebraic block; null if ω is too low for one.
   *
   * @param algebraicInverse a bound of that inverse in the half-plane
   */
  public double @Nullable [][] tail(double omega, double[][] algebraicInverse) {
    double[][] uncoupled = uncoupledInverse(1 / omega, algebraicInverse);
    double[][] change = Majorants.product(uncoupled, couplings(0));
    double[][] series = Majorants.geometricSeries(change);
    return series == null ? null : Majorants.product(series, Majorants.product(change, uncoupled));
  }

  /** Returns diag(scale, …, scale, K), where K bounds the inverse of the algebraic block. */
  double[][] uncoupledInverse(double scale, double[][] algebraicInverse) {
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      if (i < integrated) {
        inverse[i][i] = scale;
      } else {
        System.arraycopy(
            algebraicInverse[i - integrated], 0, inverse[i], integrated, size - integrated);
      }
    }
    return inverse;
  }

  /**
   * Returns a distance from the {@link #diagonal} beyond which Δ(s) is regular for Re s ≥ σ. It is
   * the spectral radius of the majorant |A| + |B| K |C| of the Schur complement, rounded up.
   *
   * @param algebraicInverse K, a bound of the inverse of the algebraic block in that half-plane
   */
  public double radius(double sigma, double[][] algebraicInverse) {
    double[][] all = Majorants.product(uncoupledInverse(1, algebraicInverse), couplings(sigma));
    double[][] complement = new double[integrated][];
    for (int i = 0; i < integrated; i++) {
      complement[i] = Arrays.copyOf(all[i], integrated);
      for (int k = integrated; k < size; k++) {
        for (int j = 0; j < integrated && all[i][k] != 0; j++) {
          complement[i][j] += all[i][k] * all[k][j];
        }
      }
    }
    int low = -RADIUS_STEPS;
    int high = RADIUS_STEPS;
    while (high - low > 1) {
      int middle = (low + high) >> 1;
      if (Majorants.isRadiusBelow(complement, Math.pow(RADIUS_STEP, middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    if (high == RADIUS_STEPS) {
      return Double.POSITIVE_INFINITY;
    }
    return low == -RADIUS_STEPS ? 0 : Math.pow(RADIUS_STEP, high + 0.1);
  }
}
