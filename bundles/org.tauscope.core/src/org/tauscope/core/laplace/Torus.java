package org.tauscope.core.laplace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Balancing;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.Eigenvalues;
import org.tauscope.numerics.linear.Majorants;
import org.tauscope.numerics.linear.Modulus;
import org.tauscope.numerics.linear.Vectors;

/**
 * The matrices D(θ) = Σ rₖ exp(i θₖ) Dₖ over all phases θ. They are what the delayed terms among
 * algebraic signals can become on a line Re s = σ, where rₖ is the size of a delay's transform.
 */
final class Torus {
  private static final int SAMPLES_PER_PHASE = 24;
  private static final int MOST_SAMPLES = 2000;
  private static final int MOST_PASSES = 40;
  private static final int MOST_ROUNDS = 20;
  private static final int BISECTIONS = 64;

  /** The phases that a cell holds: a centre, and half its width. */
  private record Cell(double[] centre, double[] reach) {}

  final List<TotalDelay> delays;
  final List<double[][]> terms;
  private final int size;
  private final Budget budget;

  Torus(int size, List<TotalDelay> delays, List<double[][]> terms, Budget budget) {
    this.size = size;
    this.delays = delays;
    this.terms = terms;
    this.budget = budget;
  }

  /** Returns the torus of some signals, and of those delays that pass a test and join them. */
  Torus part(int[] signals, Predicate<TotalDelay> wanted) {
    Torus part = new Torus(signals.length, new ArrayList<>(), new ArrayList<>(), budget);
    for (int k = 0; k < terms.size(); k++) {
      double[][] term = terms.get(k);
      double[][] block = new double[signals.length][];
      Arrays.setAll(
          block, i -> Arrays.stream(signals).mapToDouble(j -> term[signals[i]][j]).toArray());
      if (wanted.test(delays.get(k)) && !Matrix.ofRows(block).isZero()) {
        part.delays.add(delays.get(k));
        part.terms.add(block);
      }
    }
    return part;
  }

  double span() {
    return delays.stream().mapToDouble(TotalDelay::span).max().orElse(0);
  }

  /** Returns Σ rₖ |Dₖ|. */
  double[][] majorant(double sigma) {
    double[][] sum = new double[size][size];
    for (int k = 0; k < terms.size(); k++) {
      Majorants.add(sum, delays.get(k).size(sigma), terms.get(k));
    }
    return sum;
  }

  /** Returns whether {@link #abscissa} needs no search over the phases. */
  boolean isSimple() {
    return size == 1 || terms.size() < 2;
  }

  /**
   * Returns the σ at which the greatest spectral radius over all phases is 1. Unless the torus
   * {@link #isSimple}, the phases are sampled and refined, so the true σ could be greater.
   */
  double abscissa() {
    if (terms.isEmpty()) {
      return Double.NEGATIVE_INFINITY;
    }
    if (size == 1) {
      return lastPlace(sigma -> !(majorant(sigma)[0][0] < 1), 0);
    }
    double sigma = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < (isSimple() ? 1 : MOST_ROUNDS); round++) {
      double start = Double.isFinite(sigma) ? sigma : 0;
      double[] phases = worstPhases(start);
      double next = lastPlace(at -> !(radius(at, phases) < 1), start);
      if (!(next > sigma + 1e-14 / span())) {
        break;
      }
      sigma = next;
    }
    return sigma;
  }

  /** Returns where a condition that holds to the left stops holding; -∞ if it never holds. */
  private double lastPlace(DoublePredicate holds, double start) {
    double low = start;
    double high = start;
    for (double step = 1 / span(); holds.test(high) && Double.isFinite(high); step *= 2) {
      low = high;
      high += step;
    }
    for (double step = 1 / span(); !holds.test(low); step *= 2) {
      high = low;
      low -= step;
      if (low * span() < -100) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.abs(low) * span() < 1e-14 ? 0 : low;
  }

  /** Turning all phases alike leaves the radius as it is, so the first stays 0. */
  private double[] worstPhases(double sigma) {
    int free = terms.size() - 1;
    double[] best = new double[free + 1];
    double most = radius(sigma, best);
    for (double[] phases : samples(free)) {
      double[] all = new double[free + 1];
      System.arraycopy(phases, 0, all, 1, free);
      double radius = radius(sigma, all);
      best = radius > most ? all : best;
      most = Math.max(most, radius);
    }
    double step = Math.PI / 8;
    for (int pass = 0; pass < MOST_PASSES * free && step > 1e-8; pass++) {
      double before = most;
      for (int move = 0; move < 2 * free; move++) {
        double[] moved = best.clone();
        moved[1 + move / 2] += move % 2 == 0 ? step : -step;
        double radius = radius(sigma, moved);
        best = radius > most ? moved : best;
        most = Math.max(most, radius);
      }
      step /= most > before ? 1 : 4;
    }
    return best;
  }

  /** Returns phases that fill a torus evenly, after those at which each term is real. */
  static List<double[]> samples(int phases) {
    List<double[]> samples = new ArrayList<>();
    for (int corner = 0; corner < 1 << Math.min(phases, 10); corner++) {
      int signs = corner;
      samples.add(
          IntStream.range(0, phases).mapToDouble(k -> Math.PI * (signs >> k % 10 & 1)).toArray());
    }
    if (phases > 0) {
      HaltonSequenceGenerator even = new HaltonSequenceGenerator(Math.min(phases, 40));
      for (int k = 0; k < Math.min(MOST_SAMPLES, Math.pow(SAMPLES_PER_PHASE, phases)); k++) {
        double[] shares = even.nextVector();
        samples.add(
            IntStream.range(0, phases)
                .mapToDouble(j -> 2 * Math.PI * shares[j % shares.length])
                .toArray());
      }
    }
    return samples;
  }

  /** Returns the spectral radius, from the real matrix [Re D, -Im D; Im D, Re D]. */
  private double radius(double sigma, double[] phases) {
    ComplexMatrix d = at(sigma, phases, 1);
    double[][] real = new double[2 * size][2 * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        real[i][j] = d.re(i)[j];
        real[size + i][size + j] = d.re(i)[j];
        real[i][size + j] = -d.im(i)[j];
        real[size + i][j] = d.im(i)[j];
      }
    }
    return spectralRadius(real);
  }

  /** Overwrites the matrix; infinity if its eigenvalues cannot be had. */
  static double spectralRadius(double[][] matrix) {
    if (!Matrix.ofRows(matrix).isFinite()) {
      return Double.POSITIVE_INFINITY;
    }
    double[][] sizes = new double[matrix.length][matrix.length];
    Majorants.add(sizes, 1, matrix);
    Balancing.apply(Balancing.scales(sizes, 0), matrix);
    double[] most = {0};
    boolean found =
        Eigenvalues.of(matrix, (re, im) -> most[0] = Math.max(most[0], Math.hypot(re, im)));
    return found ? most[0] : Double.POSITIVE_INFINITY;
  }

  private ComplexMatrix at(double sigma, double[] phases, double sign) {
    budget.spend(40 + size * size * (size + terms.size()));
    ComplexMatrix sum = new ComplexMatrix(size);
    for (int k = 0; k < terms.size(); k++) {
      double radius = sign * delays.get(k).size(sigma);
      for (int i = 0; i < size; i++) {
        Vectors.addMultiple(sum.re(i), radius * Math.cos(phases[k]), terms.get(k)[i]);
        Vectors.addMultiple(sum.im(i), radius * Math.sin(phases[k]), terms.get(k)[i]);
      }
    }
    return sum;
  }

  /** Returns (I - D(θ))⁻¹. */
  ComplexMatrix inverse(double sigma, double[] phases) {
    ComplexMatrix inverse = at(sigma, phases, -1);
    for (int i = 0; i < size; i++) {
      inverse.re(i)[i] += 1;
    }
    inverse.invert(Math.ulp(1.0));
    return inverse;
  }

  /**
   * Returns an entrywise bound of (I - D(θ))⁻¹, by covering the phases with cells in each of which
   * a Neumann series converges. That also shows that no I - D(θ) is singular.
   *
   * @param multiples if not empty, the phases are these multiples of a single one
   * @throws Budget.ExhaustedException if one is singular or nearly so
   */
  double[][] inverseBound(double sigma, int[] multiples) {
    double[][] bound = new double[size][size];
    double[] whole = new double[multiples.length > 0 ? 1 : terms.size()];
    Arrays.fill(whole, Math.PI);
    Deque<Cell> cells = new ArrayDeque<>(List.of(new Cell(new double[whole.length], whole)));
    while (!cells.isEmpty()) {
      Cell cell = cells.pop();
      if (covers(
          sigma, ofTerms(cell.centre(), multiples), ofTerms(cell.reach(), multiples), bound)) {
        continue;
      }
      int widest = 0;
      for (int k = 1; k < whole.length; k++) {
        widest = cell.reach()[k] > cell.reach()[widest] ? k : widest;
      }
      double[] reach = cell.reach().clone();
      reach[widest] /= 2;
      if (reach[widest] < 1e-12) {
        throw new Budget.ExhaustedException();
      }
      for (int side = -1; side <= 1; side += 2) {
        double[] centre = cell.centre().clone();
        centre[widest] += side * reach[widest];
        // Opposite phases give the conjugate matrix.
        if (centre[0] >= 0) {
          cells.push(new Cell(centre, reach));
        }
      }
    }
    return bound;
  }

  private static double[] ofTerms(double[] phases, int[] multiples) {
    return multiples.length == 0
        ? phases
        : Arrays.stream(multiples).mapToDouble(n -> n * phases[0]).toArray();
  }

  private boolean covers(double sigma, double[] phases, double[] reach, double[][] bound) {
    ComplexMatrix inverse = inverse(sigma, phases);
    double[][] re = new double[size][];
    double[][] im = new double[size][];
    Arrays.setAll(re, inverse::re);
    Arrays.setAll(im, inverse::im);
    double[][] change = new double[size][size];
    for (int k = 0; k < terms.size(); k++) {
      double[][] product =
          moduli(Majorants.product(re, terms.get(k)), Majorants.product(im, terms.get(k)));
      Majorants.add(change, Math.min(2, reach[k]) * delays.get(k).size(sigma), product);
    }
    double[][] series =
        Majorants.isRadiusBelow(change, 0.5) ? Majorants.geometricSeries(change) : null;
    if (series == null) {
      return false;
    }
    double[][] here = Majorants.product(series, moduli(re, im));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        bound[i][j] = Math.max(bound[i][j], here[i][j]);
      }
    }
    return true;
  }

  private double[][] moduli(double[][] re, double[][] im) {
    double[][] moduli = new double[size][size];
    for (int at = 0; at < size * size; at++) {
      moduli[at / size][at % size] = Modulus.of(re[at / size][at % size], im[at / size][at % size]);
    }
    return moduli;
  }
}
