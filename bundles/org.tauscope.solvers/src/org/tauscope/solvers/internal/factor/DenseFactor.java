package org.tauscope.solvers.internal.factor;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.Modulus;

/**
 * The factor det Δ(s), Δ(s) = sI - A - Σ h_k(s) M_k, for real matrices with no structure to use.
 * One evaluation inverts Δ, which gives f'/f = tr(Δ⁻¹ Δ') and never forms the determinant's size.
 */
public final class DenseFactor extends Factor {
  /** A count holds on if the old samples, with few new ones, give it again on the same line. */
  private record Recount(double line, int count) implements CountCertificate {
    @Override
    public boolean covers(Factor factor) {
      return factor instanceof DenseFactor f
          && f.boundFrom(line)
          && f.count.recount(f, line) == count;
    }
  }

  /** Δ(s) after {@link #assemble}, and its inverse after {@link #evaluate}. */
  final ComplexMatrix work;

  final double[][][] matrices;

  /** Each gain · u and its derivative at the last point. */
  final double[] valueRe;

  final double[] valueIm;
  final double[] slopeRe;
  final double[] slopeIm;

  /** tr Δ⁻¹, then each tr(Δ⁻¹ M_k), at the last point. */
  final double[] traceRe;

  final double[] traceIm;

  /** f'/f at the last point. */
  double logSlopeRe;

  double logSlopeIm;

  /** The relative rounding error of f at the last point. */
  double noise;

  private final int size;
  private final double[][] instantaneous;
  private final double[][] withDirectParts;
  private final double[][][] magnitudes;
  private final Norms norms;

  /** Another basis can make a nilpotent matrix as small as one likes, but not its rounding. */
  private final Norms scales;

  private final ResolventCount count;
  private @Nullable CountCertificate certificate;
  private double lastTraceRe;
  private double lastTraceIm;

  /**
   * Creates the factor.
   *
   * @param channelIndices the system's channel for each M_k
   * @param magnitudes for A and then each M_k, the numbers by whose rounding the entries are
   *     uncertain
   */
  public DenseFactor(
      int[] channelIndices,
      double[][] a,
      double[][][] matrices,
      double[][][] magnitudes,
      Budget budget) {
    super(channelIndices, budget);
    this.magnitudes = magnitudes;
    this.matrices = matrices;
    size = a.length;
    instantaneous = a;
    withDirectParts = new double[size][size];
    norms = Norms.of(a, matrices);
    scales = Norms.of(magnitudes[0], Arrays.copyOfRange(magnitudes, 1, magnitudes.length));
    work = new ComplexMatrix(size);
    valueRe = new double[matrices.length];
    valueIm = new double[matrices.length];
    slopeRe = new double[matrices.length];
    slopeIm = new double[matrices.length];
    traceRe = new double[matrices.length + 1];
    traceIm = new double[matrices.length + 1];
    count = new ResolventCount(size, matrices.length);
  }

  @Override
  public boolean isReal() {
    return true;
  }

  @Override
  public int degree() {
    return size;
  }

  @Override
  public double rightLimit() {
    if (!boundFrom(0)) {
      return Double.POSITIVE_INFINITY;
    }
    double limit = 0;
    for (int i = 0; i < size; i++) {
      double row = withDirectParts[i][i];
      for (int j = 0; j < size; j++) {
        row += j == i ? 0 : Math.abs(withDirectParts[i][j] + withDirectParts[j][i]) / 2;
      }
      limit = Math.max(limit, row);
    }
    return 1.01 * (limit + delayedNorm()) + 0.01 * unit();
  }

  @Override
  public boolean newtonStep(double re, double im, NewtonStep out) {
    if (!boundAround(re)) {
      return false;
    }
    evaluate(re, im);
    double inverseNorm = 1 / (logSlopeRe * logSlopeRe + logSlopeIm * logSlopeIm);
    out.set(
        logSlopeRe * inverseNorm,
        -logSlopeIm * inverseNorm,
        noise * Math.sqrt(inverseNorm),
        Double.NaN);
    return Double.isFinite(inverseNorm + noise);
  }

  @Override
  public int countRightOf(double sigma, LogSlopePeaks peaks, double stepAllowance) {
    peaks.startLine();
    if (!boundFrom(sigma)) {
      return UNDECIDED;
    }
    // Beside a nearly defective root the safe steps shrink as a high power of the distance.
    double mostNodes = stepAllowance * 50 * (20 + size + boundedEffort());
    int roots = count.rightOf(this, sigma, peaks, mostNodes);
    peaks.endPeak();
    certificate = roots == UNDECIDED ? null : new Recount(sigma, roots);
    return roots;
  }

  @Override
  public @Nullable CountCertificate lastCertificate() {
    return certificate;
  }

  @Override
  void applyGains() {
    count.startSystem();
    for (int i = 0; i < size; i++) {
      double[] row = withDirectParts[i];
      System.arraycopy(instantaneous[i], 0, row, 0, size);
      for (int k = 0; k < matrices.length; k++) {
        addScaled(row, channels[k].direct(), matrices[k][i]);
      }
    }
  }

  @Override
  double rate() {
    return scales.total(channels);
  }

  @Override
  double boundedEffort() {
    double effort = 0;
    for (int k = 0; k < matrices.length; k++) {
      effort += Math.abs(channels[k].gain()) * norms.delayed(k) * envelopes[k].turning;
    }
    return effort;
  }

  /**
   * Returns a height above which the numerical range of Δ(s) lies in the upper half-plane, wherever
   * the envelopes hold (Bendixson's bound).
   */
  double topLimit() {
    double widestRow = 0;
    double squares = 0;
    for (int i = 0; i < size; i++) {
      double row = 0;
      for (int j = 0; j < size; j++) {
        double skew = (withDirectParts[i][j] - withDirectParts[j][i]) / 2;
        row += Math.abs(skew);
        squares += skew * skew;
      }
      widestRow = Math.max(widestRow, row);
    }
    // A real skew matrix has its singular values in pairs.
    return 1.01 * (Math.min(widestRow, Math.sqrt(squares / 2)) + delayedNorm()) + 0.1 * unit();
  }

  /** Computes each channel at re + i im. */
  void evaluateChannels(double re, double im) {
    for (int k = 0; k < matrices.length; k++) {
      channels[k].transfer(re, im, transfer);
      double gain = channels[k].gain();
      valueRe[k] = gain * transfer.re();
      valueIm[k] = gain * transfer.im();
      slopeRe[k] = gain * transfer.slopeRe();
      slopeIm[k] = gain * transfer.slopeIm();
    }
  }

  /** Puts Δ(re + i im) into the work matrix. */
  void assemble(double re, double im) {
    budget.spend(4 + size * size * (0.5 + size * (2.0 + matrices.length) / 150));
    evaluateChannels(re, im);
    for (int i = 0; i < size; i++) {
      double[] rowRe = work.re(i);
      double[] rowIm = work.im(i);
      Arrays.fill(rowRe, 0);
      Arrays.fill(rowIm, 0);
      addScaled(rowRe, -1, withDirectParts[i]);
      for (int k = 0; k < matrices.length; k++) {
        addScaled(rowRe, -valueRe[k], matrices[k][i]);
        addScaled(rowIm, -valueIm[k], matrices[k][i]);
      }
      rowRe[i] += re;
      rowIm[i] += im;
    }
  }

  /** Inverts Δ(re + i im) and computes the traces, f'/f and the noise. */
  void evaluate(double re, double im) {
    double distance = Modulus.of(re, im);
    assemble(re, im);
    work.invert(ROUNDING * (distance + rate()));
    double diagonal = 0;
    logSlopeRe = 0;
    logSlopeIm = 0;
    for (int i = 0; i < size; i++) {
      logSlopeRe += work.re(i)[i];
      logSlopeIm += work.im(i)[i];
      diagonal += Math.abs(work.re(i)[i]) + Math.abs(work.im(i)[i]);
    }
    traceRe[0] = logSlopeRe;
    traceIm[0] = logSlopeIm;
    // To first order, errors E in the entries of Δ change log f by tr(Δ⁻¹ E).
    double entryError = ROUNDING * (1 + Math.sqrt(size));
    noise = entryError * (distance * diagonal + trace(withDirectParts, magnitudes[0]));
    double productRe = re * traceRe[0] - im * traceIm[0] - lastTraceRe;
    double productIm = re * traceIm[0] + im * traceRe[0] - lastTraceIm;
    for (int k = 0; k < matrices.length; k++) {
      double factor = Math.abs(channels[k].direct()) + Modulus.of(valueRe[k], valueIm[k]);
      noise += entryError * factor * trace(matrices[k], magnitudes[k + 1]);
      traceRe[k + 1] = lastTraceRe;
      traceIm[k + 1] = lastTraceIm;
      logSlopeRe -= slopeRe[k] * lastTraceRe - slopeIm[k] * lastTraceIm;
      logSlopeIm -= slopeRe[k] * lastTraceIm + slopeIm[k] * lastTraceRe;
      productRe -= valueRe[k] * lastTraceRe - valueIm[k] * lastTraceIm;
      productIm -= valueRe[k] * lastTraceIm + valueIm[k] * lastTraceRe;
      // An error of h_k changes all entries in step, so there the trace may cancel.
      double error = entryError * envelopes[k].size + envelopes[k].error(distance);
      noise += Math.abs(channels[k].gain()) * error * Modulus.of(lastTraceRe, lastTraceIm);
    }
    // In a stiff matrix the elimination makes a larger E than that, which tr(Δ⁻¹ Δ) - n measures.
    noise += Modulus.of(productRe - size, productIm);
  }

  /** Leaves tr(Δ⁻¹ matrix) as the last trace, and returns tr(|Δ⁻¹| |magnitude|). */
  private double trace(double[][] matrix, double[][] magnitude) {
    double re = 0;
    double im = 0;
    double weight = 0;
    for (int i = 0; i < size; i++) {
      double[] rowRe = work.re(i);
      double[] rowIm = work.im(i);
      for (int j = 0; j < size; j++) {
        re += rowRe[j] * matrix[j][i];
        im += rowIm[j] * matrix[j][i];
        weight += (Math.abs(rowRe[j]) + Math.abs(rowIm[j])) * Math.abs(magnitude[j][i]);
      }
    }
    lastTraceRe = re;
    lastTraceIm = im;
    return weight;
  }

  private double delayedNorm() {
    double sum = 0;
    for (int k = 0; k < matrices.length; k++) {
      sum += Math.abs(channels[k].gain()) * norms.delayed(k) * envelopes[k].size;
    }
    return sum;
  }

  static void addScaled(double[] row, double factor, double[] other) {
    for (int j = 0; factor != 0 && j < row.length; j++) {
      row[j] += factor * other[j];
    }
  }
}
