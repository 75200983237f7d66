package org.tauscope.numerics.linear;

/**
 * The direction that a nearly singular complex matrix A shrinks most, by inverse iteration on AᴴA.
 * Iterating on A alone would leave a large residual at a defective eigenvalue.
 */
public final class NullVector {
  private static final int STEPS = 2;
  private static final double ROUNDING = Math.ulp(1.0);

  private final double[] re;
  private final double[] im;

  private NullVector(int size) {
    re = new double[size];
    im = new double[size];
  }

  /**
   * Finds the vector and overwrites the matrix, which may be exactly singular. The residual is
   * within √n of the least singular value, or at the rounding of the largest entry. If several
   * directions are null, the result is one of them. It is NaN if an entry is not finite.
   */
  public static NullVector of(ComplexMatrix matrix) {
    scaleToOne(matrix);
    matrix.invert(ROUNDING);
    scaleToOne(matrix);
    int n = matrix.size();
    NullVector vector = new NullVector(n);
    double[] leftRe = new double[n];
    double[] leftIm = new double[n];
    leftRe[largestColumn(matrix)] = 1;
    matrix.times(leftRe, leftIm, vector.re, vector.im);
    for (int step = 0; step < STEPS; step++) {
      matrix.adjointTimes(vector.re, vector.im, leftRe, leftIm);
      matrix.times(leftRe, leftIm, vector.re, vector.im);
    }
    normalise(vector.re, vector.im);
    return vector;
  }

  /** Scales a complex vector to length 1, and turns its largest entry onto the positive axis. */
  public static void normalise(double[] re, double[] im) {
    int largest = 0;
    for (int i = 1; i < re.length; i++) {
      largest = Math.hypot(re[i], im[i]) > Math.hypot(re[largest], im[largest]) ? i : largest;
    }
    double size = Math.hypot(re[largest], im[largest]);
    double cos = re[largest] / size;
    double sin = im[largest] / size;
    for (int i = 0; i < re.length; i++) {
      double turned = (re[i] * cos + im[i] * sin) / size;
      im[i] = i == largest ? 0 : (im[i] * cos - re[i] * sin) / size;
      re[i] = turned;
    }
    double length = Math.sqrt(Vectors.dot(re, re) + Vectors.dot(im, im));
    for (int i = 0; i < re.length; i++) {
      re[i] /= length;
      im[i] /= length;
    }
  }

  /** Returns the real parts themselves, scaled as by {@link #normalise}. */
  public double[] re() {
    return re;
  }

  /** Returns the imaginary parts themselves. */
  public double[] im() {
    return im;
  }

  private static int largestColumn(ComplexMatrix matrix) {
    double[] squares = new double[matrix.size()];
    for (int i = 0; i < squares.length; i++) {
      for (int j = 0; j < squares.length; j++) {
        squares[j] += matrix.re(i)[j] * matrix.re(i)[j] + matrix.im(i)[j] * matrix.im(i)[j];
      }
    }
    int largest = 0;
    for (int j = 1; j < squares.length; j++) {
      largest = squares[j] > squares[largest] ? j : largest;
    }
    return largest;
  }

  private static void scaleToOne(ComplexMatrix matrix) {
    int n = matrix.size();
    double largest = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        largest = Math.max(largest, Math.abs(matrix.re(i)[j]) + Math.abs(matrix.im(i)[j]));
      }
    }
    double factor = Math.scalb(1.0, -Math.getExponent(largest));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix.re(i)[j] *= factor;
        matrix.im(i)[j] *= factor;
      }
    }
  }
}
