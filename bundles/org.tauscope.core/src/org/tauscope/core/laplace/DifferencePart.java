package org.tauscope.core.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.Majorants;
import org.tauscope.numerics.linear.RealLu;
import org.tauscope.numerics.linear.StrongComponents;
import org.tauscope.numerics.linear.Vectors;

/**
 * The difference equation w = D₀ w + Σ Dₖ w(t - τₖ) that is left of a loop at high frequencies. Its
 * roots are what the loop's own approach, in chains along vertical lines. One thread uses it.
 *
 * <p>The least change of the delays can move them up to the <i>strong bound</i>: the σ at which the
 * greatest spectral radius of Σ Dₖ exp(-σ τₖ + i θₖ) over all phases is 1 (Hale and Verduyn Lunel
 * 2002; Michiels and Vyhlídal 2005).
 */
public final class DifferencePart {
  /** Delays count as commensurate if the longest is at most this multiple of a common one. */
  private static final int MOST_MULTIPLE = 64;

  private static final int MOST_COMPANION_ROWS = 128;
  private static final int ANGLES = 180;
  private static final int[] INDEPENDENT = {};

  private final int size;

  /** (I - D₀)⁻¹, by which all Dₖ have been multiplied. */
  private final double[][] solved;

  private final Torus whole;
  private final List<int[]> components = new ArrayList<>();
  private final int[] multiples;
  private double envelopeBound = Double.NaN;

  /**
   * Takes the algebraic block of a matrix.
   *
   * @throws InvalidSystemException if the equations do not decide the present values
   */
  public DifferencePart(LoopMatrix matrix, Budget budget) {
    size = matrix.size - matrix.integrated;
    solved = solvePresent(block(matrix, 0));
    whole = new Torus(size, new ArrayList<>(), new ArrayList<>(), budget);
    for (int k = 1; k < matrix.terms.length && size > 0; k++) {
      double[][] block = block(matrix, k);
      if (!Matrix.ofRows(block).isZero()) {
        whole.delays.add(matrix.delays[k]);
        whole.terms.add(Majorants.product(solved, block));
      }
    }
    double[][] pattern = whole.majorant(0);
    int[] firsts =
        StrongComponents.of(
            size,
            edges ->
                IntStream.range(0, size * size)
                    .filter(at -> pattern[at / size][at % size] != 0)
                    .forEach(at -> edges.accept(at / size, at % size)));
    for (int first : Arrays.stream(firsts).distinct().toArray()) {
      components.add(IntStream.range(0, size).filter(i -> firsts[i] == first).toArray());
    }
    multiples = multiples();
  }

  private double[][] block(LoopMatrix matrix, int term) {
    double[][] block = new double[size][];
    int first = matrix.integrated;
    Arrays.setAll(
        block, i -> Arrays.copyOfRange(matrix.terms[term][first + i], first, first + size));
    return block;
  }

  private double[][] solvePresent(double[][] present) {
    double[] rest = new double[size * size];
    Arrays.setAll(rest, at -> (at / size == at % size ? 1 : 0) - present[at / size][at % size]);
    RealLu lu = new RealLu(Math.max(1, size));
    boolean regular = size == 0 || lu.factor(rest);
    double[][] inverse = new double[size][size];
    for (int at = 0; at < rest.length && regular; at++) {
      inverse[at / size][at % size] = lu.inverse(at / size, at % size);
      regular = at / size != at % size || Math.abs(inverse[at / size][at % size]) < 1e13;
    }
    if (!regular) {
      throw new InvalidSystemException(
          "a loop of named terms is singular where its delay is zero, so it decides no value");
    }
    return inverse;
  }

  private int[] multiples() {
    double longest = whole.span();
    boolean fixed = whole.delays.stream().allMatch(TotalDelay::isFixed);
    for (int n = 1; fixed && n <= MOST_MULTIPLE && n * size <= MOST_COMPANION_ROWS; n++) {
      double unit = longest / n;
      double[] ratios = whole.delays.stream().mapToDouble(delay -> delay.span() / unit).toArray();
      if (Arrays.stream(ratios).allMatch(r -> Math.abs(r - Math.rint(r)) <= 1e-15 * r)) {
        return Arrays.stream(ratios).mapToInt(r -> (int) Math.rint(r)).toArray();
      }
    }
    return INDEPENDENT;
  }

  /** Returns its longest delay; 0 if it has none. */
  public double span() {
    return whole.span();
  }

  /** Returns the strong bound; -∞ if no algebraic signal comes back through fixed delays. */
  public double strongBound() {
    return whole.delays.stream().allMatch(TotalDelay::isFixed)
        ? envelopeBound()
        : bound(TotalDelay::isFixed);
  }

  /** Returns what the strong bound would be if no kernel smoothed the high frequencies. */
  private double envelopeBound() {
    envelopeBound = Double.isNaN(envelopeBound) ? bound(delay -> true) : envelopeBound;
    return envelopeBound;
  }

  private double bound(Predicate<TotalDelay> counted) {
    return components.stream()
        .mapToDouble(signals -> whole.part(signals, counted).abscissa())
        .reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  /**
   * Makes sure that the true strong bound is not far above the one that was found, and returns by
   * how much it could be: 0 where it follows in closed form, and otherwise the margin.
   *
   * @throws Budget.ExhaustedException if that cannot be shown
   */
  public double confirm(double strongBound, double margin) {
    double excess = 0;
    for (int[] signals : components) {
      Torus part = whole.part(signals, TotalDelay::isFixed);
      if (!part.isSimple() && !Majorants.isRadiusBelow(part.majorant(strongBound), 1 + 1e-12)) {
        part.inverseBound(Math.max(strongBound, -50 / part.span()) + margin, INDEPENDENT);
        excess = margin;
      }
    }
    return excess;
  }

  /**
   * Returns a real part right of which the loop has finitely many roots at its exact delays. With
   * commensurate delays it can lie left of the strong bound.
   */
  public double exactBound() {
    if (multiples.length < 2 || envelopeBound() == Double.NEGATIVE_INFINITY) {
      return envelopeBound();
    }
    int steps = Arrays.stream(multiples).max().orElseThrow();
    double[][] companion = new double[steps * size][steps * size];
    for (int k = 0; k < multiples.length; k++) {
      for (int at = 0; at < size * size; at++) {
        companion[at / size][(multiples[k] - 1) * size + at % size] +=
            whole.terms.get(k)[at / size][at % size];
      }
    }
    IntStream.range(size, steps * size).forEach(i -> companion[i][i - size] = 1);
    return Math.min(envelopeBound(), Math.log(Torus.spectralRadius(companion)) * steps / span());
  }

  /** Returns the bound of {@link #inverseBound} if absolute values alone give it; else null. */
  public double @Nullable [][] plainInverseBound(double sigma) {
    double[][] series = Majorants.geometricSeries(whole.majorant(sigma));
    return series == null ? null : timesSolved(series);
  }

  /**
   * Returns an entrywise bound of the inverse of the algebraic block for Re s ≥ σ, which must lie
   * right of the {@link #exactBound}. By the maximum principle, a bound on the line is enough.
   *
   * @throws Budget.ExhaustedException if σ is too near that bound
   */
  public double[][] inverseBound(double sigma) {
    // Just right of where absolute values start to do, their bound is far too large.
    double[][] plain = plainInverseBound(sigma);
    if (plain != null
        && (multiples.length < 2 && size == 1
            || Majorants.isRadiusBelow(whole.majorant(sigma), 0.99))) {
      return plain;
    }
    boolean costly = multiples.length == 0 && whole.terms.size() > 2;
    return plain != null && costly ? plain : timesSolved(whole.inverseBound(sigma, multiples));
  }

  /** Returns whether a kernel smooths some of its terms at high frequencies. */
  public boolean hasKernel() {
    return !whole.delays.stream().allMatch(TotalDelay::isFixed);
  }

  /**
   * Returns samples of the values that an entry of the inverse of the algebraic block keeps coming
   * back to at high frequencies. Those at which each term is real are among them.
   *
   * @param row counted among the algebraic signals, as the column is
   * @param exact whether commensurate delays keep their ratios, and are not taken as independent
   */
  public List<Complex> limits(int row, int column, boolean exact) {
    Torus fixed = whole.part(IntStream.range(0, size).toArray(), TotalDelay::isFixed);
    List<double[]> samples = Torus.samples(fixed.terms.size());
    if (fixed.terms.size() == 1 || (exact && multiples.length > 1)) {
      int[] factors = fixed.terms.size() == 1 ? new int[] {1} : multiples;
      int steps = factors.length == 1 ? ANGLES : ANGLES * 16;
      samples =
          IntStream.rangeClosed(0, steps)
              .mapToObj(
                  k -> Arrays.stream(factors).mapToDouble(n -> n * Math.PI * k / steps).toArray())
              .toList();
    }
    List<Complex> limits = new ArrayList<>();
    for (double[] phases : samples) {
      ComplexMatrix inverse = fixed.inverse(0, phases);
      double[] entries = Arrays.stream(solved).mapToDouble(line -> line[column]).toArray();
      limits.add(
          new Complex(
              Vectors.dot(inverse.re(row), entries), Vectors.dot(inverse.im(row), entries)));
    }
    return limits;
  }

  private double[][] timesSolved(double[][] bound) {
    double[][] sizes = new double[size][size];
    Majorants.add(sizes, 1, solved);
    return Majorants.product(bound, sizes);
  }
}
