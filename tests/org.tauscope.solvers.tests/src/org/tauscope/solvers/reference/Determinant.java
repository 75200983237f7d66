package org.tauscope.solvers.reference;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The characteristic determinant straight from its definition, with no structure and no bounds. */
public record Determinant(Problem problem) {
  /** Returns det(sI - A - Σ h(s) M). */
  public Complex at(Complex s) {
    return eliminate(matrix(s));
  }

  /** Returns the rows of sI - A - Σ h(s) M. */
  public Complex[][] matrix(Complex s) {
    int n = problem.a().rows();
    List<Complex> transfers = problem.links().stream().map(link -> link.transfer(s)).toList();
    Complex[][] matrix = new Complex[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix[i][j] = (i == j ? s : Complex.ZERO).subtract(problem.a().get(i, j));
        for (int k = 0; k < transfers.size(); k++) {
          matrix[i][j] =
              matrix[i][j].subtract(
                  transfers.get(k).multiply(problem.links().get(k).matrix().get(i, j)));
        }
      }
    }
    return matrix;
  }

  /** Returns the root that the secant method reaches from a close guess. */
  public Complex polish(Complex guess) {
    Complex previous = guess.add(1e-9);
    Complex previousValue = at(previous);
    Complex root = guess;
    for (int i = 0; i < 12 && root.subtract(previous).abs() > 1e-14; i++) {
      Complex value = at(root);
      Complex step = value.multiply(root.subtract(previous)).divide(value.subtract(previousValue));
      if (!(step.abs() < 1e-2)) {
        break;
      }
      previous = root;
      previousValue = value;
      root = root.subtract(step);
    }
    return root;
  }

  /**
   * Counts the roots in [left, far] × [-far, far] by sampling the upper half of its edge finely.
   */
  public int countRightOf(double left, double far) {
    Complex[] corners = {
      new Complex(far, 0), new Complex(far, far), new Complex(left, far), new Complex(left, 0)
    };
    double turned = 0;
    for (int side = 0; side < 3; side++) {
      int samples = side < 2 ? 40 : (int) (10 * far);
      Complex step = corners[side + 1].subtract(corners[side]).divide(samples);
      Complex value = at(corners[side]);
      for (int j = 0; j < samples; j++) {
        Complex from = corners[side].add(step.multiply(j));
        Complex next = at(from.add(step));
        turned += turn(from, step, value, next);
        value = next;
      }
    }
    return (int) Math.rint(turned / Math.PI);
  }

  private double turn(Complex from, Complex step, Complex first, Complex last) {
    Complex ratio = last.divide(first);
    if (ratio.subtract(1).abs() < 0.3 || step.abs() < 1e-10) {
      return ratio.getArgument();
    }
    Complex half = step.divide(2);
    Complex middle = at(from.add(half));
    return turn(from, half, first, middle) + turn(from.add(half), half, middle, last);
  }

  /** Commons Math's elimination over a field pivots only on exact zeros, which is not stable. */
  private static Complex eliminate(Complex[][] matrix) {
    Complex product = Complex.ONE;
    for (int p = 0; p < matrix.length; p++) {
      for (int i = p + 1; i < matrix.length; i++) {
        if (matrix[i][p].abs() > matrix[p][p].abs()) {
          Complex[] row = matrix[i];
          matrix[i] = matrix[p];
          matrix[p] = row;
          product = product.negate();
        }
      }
      product = product.multiply(matrix[p][p]);
      for (int i = p + 1; i < matrix.length && product.abs() > 0; i++) {
        Complex factor = matrix[i][p].divide(matrix[p][p]);
        for (int j = p; j < matrix.length; j++) {
          matrix[i][j] = matrix[i][j].subtract(factor.multiply(matrix[p][j]));
        }
      }
    }
    return product;
  }
}
