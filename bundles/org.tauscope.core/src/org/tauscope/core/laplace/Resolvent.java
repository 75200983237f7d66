package org.tauscope.core.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Transform;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Balancing;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.Majorants;
import org.tauscope.numerics.linear.Modulus;
import org.tauscope.numerics.linear.Vectors;

/**
 * The inverse X of a {@link LoopMatrix} at one point a, with bounds of what happens near it. There
 * Δ(s) = Δ(a) (I + E(s)), and E is bounded entry by entry. One thread uses an instance.
 */
public final class Resolvent {
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** An entry of a term that is not zero. */
  private record Entry(int term, int target, int source, double value) {}

  private final LoopMatrix matrix;
  private final Budget budget;
  private final int size;
  private final Entry[] entries;
  private final double[] columnScales;
  private final double[] rowScales;
  private final ComplexMatrix inverse;
  private final Transform[] transforms;

  /** tr(X diag(1, …, 1, 0, …, 0)), and then each tr(X Mₖ). */
  private final double[] traceRe;

  private final double[] traceIm;

  /** |X diag(1, …, 1, 0, …, 0)| and then each |X Mₖ|, once they are needed at a point. */
  private double @Nullable [][][] products;

  private double re;
  private double im;
  private double noise;

  /** Creates the storage. Each evaluation and each bound is charged to the budget. */
  public Resolvent(LoopMatrix matrix, Budget budget) {
    this.matrix = matrix;
    this.budget = budget;
    size = matrix.size;
    List<Entry> found = new ArrayList<>();
    double[][] sizes = new double[size][size];
    for (int k = 0; k < matrix.terms.length; k++) {
      Majorants.add(sizes, 1, matrix.terms[k]);
      for (int at = 0; at < size * size; at++) {
        double value = matrix.terms[k][at / size][at % size];
        if (value != 0) {
          found.add(new Entry(k, at / size, at % size, value));
        }
      }
    }
    entries = found.toArray(new Entry[0]);
    columnScales = Balancing.scales(sizes, 0);
    rowScales = new double[size];
    inverse = new ComplexMatrix(size);
    transforms = new Transform[matrix.terms.length];
    Arrays.setAll(transforms, k -> new Transform());
    traceRe = new double[transforms.length];
    traceIm = new double[transforms.length];
  }

  /** Inverts the matrix at re + i im, which must lie right of every kernel's abscissa. */
  public void evaluate(double atRe, double atIm) {
    charge();
    re = atRe;
    im = atIm;
    products = null;
    for (int k = 0; k < transforms.length; k++) {
      matrix.delays[k].delay().transform(re, im, transforms[k]);
    }
    assemble();
    inverse.invert(ROUNDING);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        inverse.re(i)[j] *= columnScales[i] / rowScales[j];
        inverse.im(i)[j] *= columnScales[i] / rowScales[j];
      }
    }
    takeTraces();
  }

  private void charge() {
    budget.spend(10 + size * size * (1 + size / 10.0));
  }

  /** Rows are scaled by their terms before those cancel, so that no pivot depends on units. */
  private void assemble() {
    for (int i = 0; i < size; i++) {
      Arrays.fill(inverse.re(i), 0);
      Arrays.fill(inverse.im(i), 0);
      inverse.re(i)[i] = i < matrix.integrated ? re : 1;
      inverse.im(i)[i] = i < matrix.integrated ? im : 0;
      rowScales[i] = columnScales[i] * (Math.abs(inverse.re(i)[i]) + Math.abs(inverse.im(i)[i]));
    }
    for (Entry entry : entries) {
      Transform g = transforms[entry.term()];
      inverse.re(entry.target())[entry.source()] -= entry.value() * g.re();
      inverse.im(entry.target())[entry.source()] -= entry.value() * g.im();
      rowScales[entry.target()] +=
          columnScales[entry.source()]
              * Math.abs(entry.value())
              * (Math.abs(g.re()) + Math.abs(g.im()));
    }
    for (int i = 0; i < size; i++) {
      rowScales[i] = rowScales[i] > 0 ? rowScales[i] : 1;
      for (int j = 0; j < size; j++) {
        inverse.re(i)[j] *= columnScales[j] / rowScales[i];
        inverse.im(i)[j] *= columnScales[j] / rowScales[i];
      }
    }
  }

  /** To first order, errors F in the entries of Δ change log det Δ by tr(X F). */
  private void takeTraces() {
    Arrays.fill(traceRe, 0);
    Arrays.fill(traceIm, 0);
    double distance = Modulus.of(re, im);
    double entryError = ROUNDING * (1 + Math.sqrt(size));
    noise = 0;
    for (int i = 0; i < size; i++) {
      traceRe[0] += i < matrix.integrated ? re(i, i) : 0;
      traceIm[0] += i < matrix.integrated ? im(i, i) : 0;
      noise += entryError * size(i, i) * (i < matrix.integrated ? distance : 1);
    }
    for (Entry entry : entries) {
      int k = entry.term();
      double error = entryError;
      if (k > 0) {
        traceRe[k] += entry.value() * re(entry.source(), entry.target());
        traceIm[k] += entry.value() * im(entry.source(), entry.target());
        TotalDelay delay = matrix.delays[k];
        double accuracy = delay.delay().distribution().accuracy();
        error = delay.size(re) * (entryError + accuracy * (1 + 2 * distance * delay.span()));
      }
      noise += error * Math.abs(entry.value()) * size(entry.source(), entry.target());
    }
  }

  /** Returns the real part of an entry of X. */
  public double re(int row, int column) {
    return inverse.re(row)[column];
  }

  /** Returns the imaginary part of an entry of X. */
  public double im(int row, int column) {
    return inverse.im(row)[column];
  }

  /** Returns the absolute value of an entry of X. */
  public double size(int row, int column) {
    return Modulus.of(re(row, column), im(row, column));
  }

  /** Returns an entry of X. */
  public Complex value(int row, int column) {
    return new Complex(re(row, column), im(row, column));
  }

  /** Returns an entry of the derivative X' = -X Δ' X. */
  public Complex slope(int row, int column) {
    Complex sum = Complex.ZERO;
    for (int k = 0; k < matrix.integrated; k++) {
      sum = sum.subtract(value(row, k).multiply(value(k, column)));
    }
    for (Entry entry : entries) {
      if (entry.term() > 0) {
        Transform g = transforms[entry.term()];
        Complex weight = new Complex(entry.value() * g.slopeRe(), entry.value() * g.slopeIm());
        sum =
            sum.add(
                value(row, entry.target())
                    .multiply(weight)
                    .multiply(value(entry.source(), column)));
      }
    }
    return sum;
  }

  /**
   * How far an entry of X can be from its value, and from its tangent, along the imaginary axis.
   * Both are infinite if a root could lie there.
   */
  public record Deviation(double fromValue, double fromTangent) {}

  /**
   * Bounds an entry within a distance of the point, which lies on the imaginary axis. With P ≥ |E|
   * and S = (I - P)⁻¹, X changes by at most P S |X|, of which P² S |X| is not linear in E.
   */
  public Deviation deviation(int row, int column, double distance) {
    double[][] change = change(distance, 0);
    double[][] series = Majorants.geometricSeries(change);
    if (series == null) {
      return new Deviation(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double[] sizes = new double[size];
    Arrays.setAll(sizes, i -> size(i, column));
    double[] most = Majorants.times(series, sizes);
    double[] moved = Majorants.times(change, most);
    double bend = Vectors.dot(change[row], moved);
    for (int k = 1; k < transforms.length; k++) {
      TotalDelay delay = matrix.delays[k];
      double own =
          Math.min(distance * distance / 2 * delay.curvature(), 2 + distance * delay.slope(0));
      bend += own * Vectors.dot(Objects.requireNonNull(products)[k][row], sizes);
    }
    return new Deviation(moved[row], bend);
  }

  /** Returns the argument of det Δ, from -π to π. */
  public double argument() {
    return Math.atan2(inverse.phaseIm(), inverse.phaseRe());
  }

  /** Returns the relative rounding error of det Δ. */
  public double noise() {
    return noise;
  }

  /** Returns the derivative of log det Δ, which is tr(X Δ'). */
  public Complex logSlope() {
    double sumRe = traceRe[0];
    double sumIm = traceIm[0];
    for (int k = 1; k < transforms.length; k++) {
      sumRe -= transforms[k].slopeRe() * traceRe[k] - transforms[k].slopeIm() * traceIm[k];
      sumIm -= transforms[k].slopeRe() * traceIm[k] + transforms[k].slopeIm() * traceRe[k];
    }
    return new Complex(sumRe, sumIm);
  }

  /** Returns Im tr E at another point. */
  public double imaginaryTrace(double atRe, double atIm) {
    double sum = (atRe - re) * traceIm[0] + (atIm - im) * traceRe[0];
    Transform there = new Transform();
    for (int k = 1; k < transforms.length; k++) {
      matrix.delays[k].delay().transform(atRe, atIm, there);
      sum -=
          (there.re() - transforms[k].re()) * traceIm[k]
              + (there.im() - transforms[k].im()) * traceRe[k];
    }
    return sum;
  }

  /** Returns a bound of |E(s)| for all s within a distance of the point that have Re s ≥ σ. */
  public double[][] change(double distance, double sigma) {
    charge();
    products = products != null ? products : products();
    double[][] bound = new double[size][size];
    Majorants.add(bound, distance, products[0]);
    for (int k = 1; k < products.length; k++) {
      TotalDelay delay = matrix.delays[k];
      double whole = delay.size(sigma) + Modulus.of(transforms[k].re(), transforms[k].im());
      Majorants.add(bound, Math.min(distance * delay.slope(sigma), whole), products[k]);
    }
    return bound;
  }

  private double[][][] products() {
    double[][][] real = new double[transforms.length][size][size];
    double[][] imaginary = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < matrix.integrated; j++) {
        real[0][i][j] = size(i, j);
      }
    }
    for (int e = 0; e < entries.length; e++) {
      Entry entry = entries[e];
      int k = entry.term();
      for (int i = 0; i < size && k > 0; i++) {
        real[k][i][entry.source()] += re(i, entry.target()) * entry.value();
        imaginary[i][entry.source()] += im(i, entry.target()) * entry.value();
      }
      boolean last = e + 1 == entries.length || entries[e + 1].term() != k;
      for (int i = 0; i < size && k > 0 && last; i++) {
        for (int j = 0; j < size; j++) {
          real[k][i][j] = Modulus.of(real[k][i][j], imaginary[i][j]);
          imaginary[i][j] = 0;
        }
      }
    }
    return real;
  }
}
