package org.tauscope.solvers.internal.structure;

import org.tauscope.solvers.internal.factor.Polynomial;

/**
 * What A and each M_k do to one common eigenvector, A first. A complex mode stands for its
 * conjugate too.
 */
final class Mode {
  final boolean isPair;
  final double[] re;
  final double[] im;
  final double[] error;

  Mode(int matrices, boolean isPair) {
    this.isPair = isPair;
    re = new double[matrices];
    im = new double[matrices];
    error = new double[matrices];
  }

  double size(int matrix) {
    return Polynomial.size(re[matrix], im[matrix]);
  }

  void set(int matrix, double re, double im, double error) {
    this.re[matrix] = re;
    this.im[matrix] = im;
    this.error[matrix] = error;
  }
}
