package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.Balancing;
import org.tauscope.numerics.linear.Eigenbasis;
import org.tauscope.numerics.linear.StrongComponents;
import org.tauscope.numerics.linear.Vectors;
import org.tauscope.numerics.polynomial.ChebyshevPiece;

/**
 * Splits equations into the diagonal blocks of a block-triangular form. Their exponents together
 * are those of the whole, and no rounding can then carry one block's solution into another's.
 */
final class Decoupling {
  private static final double ROUNDING = Math.ulp(1.0);

  /** A basis that is nearer to singular than this would itself cost too many digits. */
  private static final double WORST_CONDITION = 1e3;

  private static final int LARGEST_EIGENBASIS = 24;

  /** A basis counts as simple if its entries are this near to multiples of one over this number. */
  private static final double NEAR = 1e-4;

  private static final double FRACTIONS = 16;

  /**
   * Some signals with their balanced equations.
   *
   * @param units what a value of 1 of each signal is in the equations that were split
   */
  record Part(PeriodicEquations equations, int[] signals, double[] units) {}

  private Decoupling() {}

  /** Returns the blocks that reordering the signals shows, the smallest first. */
  static List<Part> blocks(PeriodicEquations whole) {
    double[] sizes = sizes(whole);
    int[] components =
        StrongComponents.of(
            whole.size(),
            edge -> {
              for (int k = 0; k < sizes.length; k++) {
                if (sizes[k] > 0) {
                  edge.accept(whole.entries().get(k).row(), whole.entries().get(k).column());
                }
              }
            });
    List<Part> parts = new ArrayList<>();
    int[] members = new int[whole.size()];
    for (int first = 0; first < members.length; first++) {
      int count = 0;
      for (int signal = first; components[first] == first && signal < members.length; signal++) {
        members[count] = signal;
        count += components[signal] == first ? 1 : 0;
      }
      if (count > 0) {
        parts.add(part(whole, Arrays.copyOf(members, count), sizes));
      }
    }
    parts.sort(
        Comparator.comparingInt(
            part -> part.signals().length * (1 + part.equations().delays().size())));
    return parts;
  }

  /** Returns all signals as one part. */
  static Part whole(PeriodicEquations whole) {
    return part(whole, IntStream.range(0, whole.size()).toArray(), sizes(whole));
  }

  private static double[] sizes(PeriodicEquations whole) {
    double[] sizes = new double[whole.entries().size()];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = whole.integralOfSize(k) / whole.period();
    }
    return sizes;
  }

  private static Part part(PeriodicEquations whole, int[] signals, double[] sizes) {
    int n = signals.length;
    List<LinkDelay> delays = new ArrayList<>();
    List<PeriodicEquations.Entry> entries = new ArrayList<>();
    int[] kept = new int[sizes.length];
    double[][] weights = new double[n][n];
    double time = Math.max(whole.period(), whole.reach());
    for (int k = 0; k < sizes.length; k++) {
      PeriodicEquations.Entry entry = whole.entries().get(k);
      int row = Arrays.binarySearch(signals, entry.row());
      int column = Arrays.binarySearch(signals, entry.column());
      if (row >= 0 && column >= 0 && sizes[k] > 0) {
        int delay = entry.delay();
        if (delay != PeriodicEquations.PRESENT) {
          delay = indexAmong(delays, whole.delays().get(delay));
        }
        kept[entries.size()] = k;
        entries.add(new PeriodicEquations.Entry(delay, row, column));
        weights[row][column] += sizes[k] * (whole.isIntegrated(entry.row()) ? time : 1);
      }
    }
    double[] units = Balancing.scales(weights, 1);
    double[] factors = new double[entries.size()];
    Arrays.setAll(factors, k -> units[entries.get(k).column()] / units[entries.get(k).row()]);
    kept = Arrays.copyOf(kept, factors.length);
    List<CoefficientSpan> spans = new ArrayList<>(whole.spans().size());
    for (CoefficientSpan span : whole.spans()) {
      spans.add(span.select(kept, factors));
    }
    boolean[] integrated = new boolean[n];
    for (int i = 0; i < n; i++) {
      integrated[i] = whole.isIntegrated(signals[i]);
    }
    return new Part(whole.with(integrated, delays, entries, spans), signals, units);
  }

  private static int indexAmong(List<LinkDelay> delays, LinkDelay delay) {
    for (int k = 0; k < delays.size(); k++) {
      if (delays.get(k).operator() == delay.operator()) {
        return k;
      }
    }
    delays.add(delay);
    return delays.size() - 1;
  }

  /**
   * Returns the blocks after a constant change of basis; null if none is found. The basis is that
   * of the eigenvectors of a random sum of the matrices at many times, since these span every
   * subspace that all the matrices leave invariant. If it consists of simple fractions, as for a
   * symmetry, the entries that cancel exactly are dropped. Matrices that commute exactly have an
   * exact common basis, so there the entries within their errors of zero are dropped. All others
   * stay, however small.
   */
  static @Nullable List<Part> inEigenbasis(LinearLoop loop, Part part) {
    PeriodicEquations equations = part.equations();
    int n = equations.size();
    if (n == 1 || n > LARGEST_EIGENBASIS || equations.order() < n) {
      return null;
    }
    Eigenbasis basis = Eigenbasis.of(randomSum(equations));
    if (basis == null) {
      return null;
    }
    double[][] vectors = basis.vectors();
    double[][] inverse = basis.inverse();
    if (Arrays.stream(inverse).anyMatch(r -> !(Math.sqrt(Vectors.dot(r, r)) < WORST_CONDITION))) {
      return null;
    }
    boolean simple = simplify(vectors, inverse);
    List<PeriodicEquations.Entry> entries = new ArrayList<>();
    for (int k = 0; k < (equations.delays().size() + 1) * n * n; k++) {
      entries.add(new PeriodicEquations.Entry(k / (n * n) - 1, k / n % n, k % n));
    }
    WorkLimits.hold((double) entries.size() * equations.spans().size() * ChebyshevPiece.SAMPLES);
    List<CoefficientSpan> spans = new ArrayList<>();
    for (CoefficientSpan span : equations.spans()) {
      spans.add(transformed(equations, span, entries, vectors, inverse));
    }
    boolean[] integrated = new boolean[n];
    Arrays.fill(integrated, true);
    PeriodicEquations turned = equations.with(integrated, equations.delays(), entries, spans);
    ExactCouplings couplings = new ExactCouplings(loop, part);
    boolean commute = couplings.commute();
    IntPredicate isNoise =
        k -> turned.spans().stream().allMatch(span -> span.size(k) <= 4 * span.error(k));
    IntPredicate cancels =
        k -> couplings.cancels(entries.get(k).row(), entries.get(k).column(), vectors, inverse);
    IntPredicate vanishes =
        k -> (commute && k / n % n != k % n && isNoise.test(k)) || (simple && cancels.test(k));
    return blocks(keeping(turned, integrated, vanishes.negate()));
  }

  /** Rescales a basis and its inverse to binary fractions, if they are that near to some. */
  private static boolean simplify(double[][] vectors, double[][] inverse) {
    int n = vectors.length;
    double[][][] simple = new double[2][n][n];
    for (int j = 0; j < n; j++) {
      double largest = 0;
      for (double[] row : vectors) {
        largest = Math.max(largest, Math.abs(row[j]));
      }
      for (int i = 0; i < n; i++) {
        simple[0][i][j] = Math.rint(vectors[i][j] / largest * FRACTIONS) / FRACTIONS;
        simple[1][j][i] = Math.rint(inverse[j][i] * largest * FRACTIONS) / FRACTIONS;
        if (Math.abs(simple[0][i][j] - vectors[i][j] / largest) > NEAR) {
          return false;
        }
      }
    }
    if (!Matrix.ofRows(simple[1]).times(Matrix.ofRows(simple[0])).isIdentity()) {
      return false;
    }
    System.arraycopy(simple[0], 0, vectors, 0, n);
    System.arraycopy(simple[1], 0, inverse, 0, n);
    return true;
  }

  private static double[][] randomSum(PeriodicEquations equations) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] sum = new double[equations.size()][equations.size()];
    for (CoefficientSpan span : equations.spans()) {
      for (int sample = 0; sample < 3; sample++) {
        double share = random.nextDouble();
        double[] weights = Vectors.random(equations.delays().size() + 1, random);
        for (int k = 0; k < equations.entries().size(); k++) {
          PeriodicEquations.Entry entry = equations.entries().get(k);
          sum[entry.row()][entry.column()] +=
              weights[entry.delay() + 1] * span.width() * span.entry(k).value(share);
        }
      }
    }
    return sum;
  }

  private static CoefficientSpan transformed(
      PeriodicEquations equations,
      CoefficientSpan span,
      List<PeriodicEquations.Entry> entries,
      double[][] vectors,
      double[][] inverse) {
    int n = equations.size();
    ChebyshevPiece[] pieces = new ChebyshevPiece[entries.size()];
    double[] errors = new double[pieces.length];
    Arrays.fill(pieces, CoefficientSpan.ZERO);
    for (int k = 0; k < equations.entries().size(); k++) {
      PeriodicEquations.Entry entry = equations.entries().get(k);
      double error = span.error(k) + 32 * n * ROUNDING * span.size(k);
      for (int cell = 0; cell < n * n && span.size(k) > 0; cell++) {
        int place = (entry.delay() + 1) * n * n + cell;
        double factor = inverse[cell / n][entry.row()] * vectors[entry.column()][cell % n];
        pieces[place] = pieces[place].plus(factor, span.entry(k));
        errors[place] += Math.abs(factor) * error;
      }
    }
    for (int k = 0; k < pieces.length; k++) {
      // Two couplings that are both taken as zero would not show in an error to first order.
      if (k / n % n != k % n && Math.abs(pieces[k].centre()) + pieces[k].deviation() < errors[k]) {
        pieces[k] = ChebyshevPiece.constant(errors[k]);
        errors[k] *= 3;
      }
    }
    return new CoefficientSpan(span.from(), span.to(), pieces, errors);
  }

  private static PeriodicEquations keeping(
      PeriodicEquations all, boolean[] integrated, IntPredicate remains) {
    int[] kept = IntStream.range(0, all.entries().size()).filter(remains).toArray();
    double[] ones = new double[kept.length];
    Arrays.fill(ones, 1);
    return all.with(
        integrated,
        all.delays(),
        Arrays.stream(kept).mapToObj(all.entries()::get).toList(),
        all.spans().stream().map(span -> span.select(kept, ones)).toList());
  }
}
