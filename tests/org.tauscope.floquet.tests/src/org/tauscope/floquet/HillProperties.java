package org.tauscope.floquet;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.tauscope.core.solver.Root;

/**
 * The focus under a sine wave is one complex equation, whose Fourier series gives Hill's matrix.
 */
class HillProperties {
  private static final int HARMONICS = 32;
  private static final int SIZE = 2 * HARMONICS + 1;
  private static final int NODES = 128;

  private record Focus(double gain, double mean, double amplitude, double frequency) {
    /**
     * Vanishes at an exponent: the inverse of the central entry of the inverse of Hill's matrix.
     */
    Complex residual(Complex s) {
      Complex[][] hill = new Complex[SIZE][SIZE];
      Complex[] turns = new Complex[NODES];
      for (int q = 0; q < NODES; q++) {
        turns[q] = new Complex(0, -2 * Math.PI * q / NODES).exp();
      }
      for (int n = 0; n < SIZE; n++) {
        Complex z = s.add(new Complex(0, (n - HARMONICS) * frequency));
        Complex[] delayed = new Complex[NODES];
        for (int q = 0; q < NODES; q++) {
          delayed[q] = z.multiply(amplitude * turns[q].getImaginary() - mean).exp();
        }
        for (int m = 0; m < SIZE; m++) {
          Complex sum = Complex.ZERO;
          for (int q = 0; q < NODES; q++) {
            sum = sum.add(delayed[q].multiply(turns[Math.floorMod((m - n) * q, NODES)]));
          }
          hill[m][n] = sum.multiply(-gain / NODES);
        }
        hill[n][n] = hill[n][n].add(z).add(new Complex(gain - 0.1, -Math.PI));
      }
      ArrayFieldVector<Complex> centre = new ArrayFieldVector<>(ComplexField.getInstance(), SIZE);
      centre.setEntry(HARMONICS, Complex.ONE);
      return new FieldLUDecomposition<>(new Array2DRowFieldMatrix<>(hill))
          .getSolver()
          .solve(centre)
          .getEntry(HARMONICS)
          .reciprocal();
    }

    /** Returns the length of Newton's step from the alias of an exponent that is nearest to iπ. */
    double distance(double re, double im) {
      Complex s = new Complex(re, Math.PI + Math.IEEEremainder(im - Math.PI, frequency));
      Complex here = residual(s);
      return 1e-6 * here.divide(residual(s.add(1e-6)).subtract(here)).abs();
    }
  }

  @Property(tries = 10, seed = "4", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void leadingExponentIsAZeroOfHillsDeterminantWithinItsError(@ForAll long seed) {
    Random random = new Random(seed);
    Focus focus =
        new Focus(
            random.nextDouble(0.1, 1.5),
            random.nextDouble(0.5, 3),
            random.nextDouble(0.4),
            random.nextDouble(1, 6));
    var delay = Systems.delay("sine", focus.mean(), focus.amplitude(), focus.frequency());
    Root found =
        Systems.solver("floquet")
            .rightmost(Systems.focus(Systems.line(focus.gain(), delay)), 1)
            .roots()
            .get(0);
    double distance =
        Math.min(focus.distance(found.re(), found.im()), focus.distance(found.re(), -found.im()));
    assertTrue(
        distance <= found.error() && found.error() < 2e-7, focus + " " + found + " " + distance);
  }
}
