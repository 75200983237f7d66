package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.NullVector;
import org.tauscope.numerics.linear.Vectors;

/**
 * A few close multipliers with their errors. With right and left vectors V and W such that Wᵀ V =
 * I, they are the eigenvalues of B = Wᵀ M V. The change of B that the mesh and rounding can make is
 * summed over the elements, each weighed by the solutions from V and the adjoint ones from W that
 * pass through it (the dual-weighted residual; Becker and Rannacher, Acta Numerica 2001). So a
 * multiplier that is ill-conditioned anywhere in the period has a large error, and it is known
 * where to refine.
 */
final class InvariantSubspace {
  /** Beyond this relative error of a multiplier, an estimate to first order does not hold. */
  private static final double FIRST_ORDER = 0.05;

  /** There, the estimate is only taken to give the order of magnitude. */
  private static final double ORDER_OF_MAGNITUDE = 10;

  /** Left vectors that are further than this from invariant do not weigh errors rightly. */
  private static final double LEFT_RESIDUAL = 1e-2;

  private final Monodromy monodromy;
  private final Projector vectors;
  private final List<SweepRecord> solutions = new ArrayList<>();
  private final List<SweepRecord> adjoints = new ArrayList<>();
  private final List<Exponent> exponents = new ArrayList<>();
  private final double[] truncations;
  private final @Nullable MatrixSpectrum spectrum;
  private double truncation;
  private double rounding;

  /**
   * Carries the vectors through one period each, and judges them.
   *
   * @param gap the relative distance to the nearest other multiplier
   */
  InvariantSubspace(Monodromy monodromy, Projector vectors, double gap, Budget budget) {
    this.monodromy = monodromy;
    this.vectors = vectors;
    truncations = new double[monodromy.mesh().size()];
    int count = vectors.right().size();
    double[][] images = new double[count][];
    double logScale = carry(vectors.right(), false, images, solutions);
    double[][] restriction = new double[count][count];
    double norm = 0;
    for (int k = 0; k < count * count; k++) {
      restriction[k / count][k % count] =
          Vectors.dot(vectors.left().get(k / count), images[k % count]);
      norm = Math.max(norm, Math.abs(restriction[k / count][k % count]));
    }
    if (!(norm > 1e-140 && norm < 1e140)) {
      spectrum = null;
      rounding = Double.POSITIVE_INFINITY;
      return;
    }
    spectrum = new MatrixSpectrum(restriction, logScale, budget);
    double[][] leftImages = new double[count][];
    double leftScale = carry(vectors.left(), true, leftImages, adjoints);
    double condition = overlap(vectors.left(), vectors.right());
    double residual = overlap(vectors.left(), residuals(images, 1, restriction, false));
    double leftResidual =
        overlap(
                vectors.right(),
                residuals(leftImages, Math.exp(leftScale - logScale), restriction, true))
            / norm;
    // B is a quotient of both sides, so their residuals enter as a product.
    rounding =
        Math.ulp(norm) * condition
            + residual * Math.min(1, ORDER_OF_MAGNITUDE * leftResidual / gap);
    sumErrors(logScale, spectrum.growth(count - 1) / monodromy.mesh().period());
    if (!(leftResidual <= LEFT_RESIDUAL * condition)) {
      rounding = Math.max(rounding, norm);
    }
    if (Underflow.mayHideGrowth(monodromy, solutions.get(0))) {
      rounding = Double.POSITIVE_INFINITY;
    }
    for (int rank = 0; rank < count; rank++) {
      exponents.add(exponent(spectrum, rank));
    }
  }

  /** Fills in the images at one scale, and returns its logarithm. */
  private double carry(
      List<double[]> starts, boolean transposed, double[][] images, List<SweepRecord> records) {
    double[] logScales = new double[images.length];
    double greatest = -Double.MAX_VALUE;
    for (int k = 0; k < images.length; k++) {
      images[k] = starts.get(k).clone();
      records.add(monodromy.newRecord());
      logScales[k] = monodromy.carry(images[k], 1, transposed, records.get(k));
      greatest = Math.max(greatest, logScales[k]);
    }
    for (int k = 0; k < images.length; k++) {
      double factor = Math.exp(logScales[k] - greatest);
      for (int i = 0; i < images[k].length; i++) {
        images[k][i] *= factor;
      }
      if (k > 0) {
        records.get(0).add(records.get(k));
      }
    }
    return greatest;
  }

  /** Returns M V - V B, or the same for the transposes, in place of the images over a factor. */
  private List<double[]> residuals(
      double[][] images, double factor, double[][] restriction, boolean left) {
    List<double[]> starts = left ? vectors.left() : vectors.right();
    for (int j = 0; j < images.length; j++) {
      for (int k = 0; k < images[j].length; k++) {
        images[j][k] *= factor;
      }
      for (int i = 0; i < images.length; i++) {
        Vectors.addMultiple(
            images[j], left ? -restriction[j][i] : -restriction[i][j], starts.get(i));
      }
    }
    return Arrays.asList(images);
  }

  /** Returns the sum of the entries of |X|ᵀ |Y|, which no scaling of the histories changes. */
  private static double overlap(List<double[]> some, List<double[]> others) {
    double sum = 0;
    for (double[] one : some) {
      for (double[] other : others) {
        for (int k = 0; k < one.length; k++) {
          sum += Math.abs(one[k] * other[k]);
        }
      }
    }
    return sum;
  }

  private void sumErrors(double logScale, double re) {
    double[] tails =
        monodromy.equations().delays().stream().mapToDouble(delay -> delay.cutOff(re)).toArray();
    boolean endless = Arrays.stream(tails).anyMatch(tail -> tail > 0);
    SweepRecord solution = solutions.get(0);
    SweepRecord adjoint = adjoints.get(0);
    for (int element = 0; element < truncations.length; element++) {
      double scale =
          Math.exp(
              Math.min(300, solution.logScales[element] + adjoint.logScales[element] - logScale));
      ElementStep step = monodromy.step(element);
      truncations[element] =
          scale * step.truncation(solution.measures[element], adjoint.measures[element]);
      truncation += truncations[element];
      rounding += scale * step.rounding(solution.measures[element], adjoint.measures[element]);
      rounding += endless ? scale * cutOff(element, tails) : 0;
    }
  }

  /** Returns the fault on one element from cutting off endless delays, which no mesh lessens. */
  private double cutOff(int element, double[] tails) {
    PeriodicEquations equations = monodromy.equations();
    double width = monodromy.mesh().width(element);
    CoefficientSpan span =
        equations.spans().get(equations.spanAt(monodromy.mesh().start(element) + width / 2));
    double sum = 0;
    for (int k = 0; k < equations.entries().size(); k++) {
      PeriodicEquations.Entry entry = equations.entries().get(k);
      if (entry.delay() != PeriodicEquations.PRESENT) {
        sum +=
            adjoints.get(0).measures[element][entry.row()]
                * (equations.isIntegrated(entry.row()) ? width : 1)
                * span.size(k)
                * tails[entry.delay()]
                * solutions.get(0).measures[element][entry.column()];
      }
    }
    return sum;
  }

  private Exponent exponent(MatrixSpectrum values, int rank) {
    double period = monodromy.mesh().period();
    double modulus = Math.max(Double.MIN_NORMAL, values.modulus(rank));
    double growth = values.logScale() + Math.log(modulus);
    double change = values.sensitivity(rank, truncation + rounding);
    double share = Double.isNaN(change) ? Double.POSITIVE_INFINITY : change / modulus;
    double re = growth / period;
    double im = Math.atan2(values.im(rank), values.re(rank)) / period;
    if (share > FIRST_ORDER) {
      double ceiling = re + Math.log1p(ORDER_OF_MAGNITUDE * share) / period;
      return new Exponent(re, im, Double.POSITIVE_INFINITY, ceiling, this, rank);
    }
    double error =
        (share / (1 - share) + Math.ulp(growth) * Math.sqrt(truncations.length)) / period;
    return new Exponent(re, im, error, re + error, this, rank);
  }

  /** Returns its exponents; none if the vectors have not even given a number. */
  List<Exponent> exponents() {
    return exponents;
  }

  /**
   * Returns the change of B that the mesh can make on one element, at the scale of the next two.
   */
  double truncation(int element) {
    return truncations[element];
  }

  double truncation() {
    return truncation;
  }

  double rounding() {
    return rounding;
  }

  /** Returns whether a finer mesh would lessen its errors. */
  boolean isImprovable() {
    return spectrum != null
        && truncation > rounding
        && rounding < FIRST_ORDER * spectrum.modulus(0);
  }

  /** Returns the right or the left vectors at a checkpoint; beyond the last, at the time 0. */
  List<double[]> vectors(int checkpoint, boolean left) {
    if (checkpoint >= solutions.get(0).histories.length) {
      return left ? vectors.left() : vectors.right();
    }
    List<double[]> histories = new ArrayList<>();
    (left ? adjoints : solutions).forEach(record -> histories.add(record.histories[checkpoint]));
    return histories;
  }

  /** Returns its right and left vectors at the time 0. */
  Projector vectors() {
    return vectors;
  }

  /** Returns the real and the imaginary parts of the signals at the time 0 for one exponent. */
  double[][] signals(int rank) {
    NullVector mixture = Objects.requireNonNull(spectrum).eigenvector(rank);
    double[][] parts = new double[2][monodromy.equations().size()];
    for (int k = 0; k < vectors.right().size(); k++) {
      double[] present = monodromy.present(vectors.right().get(k));
      Vectors.addMultiple(parts[0], mixture.re()[k], present);
      Vectors.addMultiple(parts[1], mixture.im()[k], present);
    }
    return parts;
  }
}
