package org.tauscope.dsl.internal.compile;

import java.util.List;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.program.Part;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.Symbol;

/** A compiled expression. */
sealed interface Term {
  /** Returns what it is, as a message says it. */
  String kind();

  /** Returns whether it is a real or a complex number. */
  default boolean isScalar() {
    return this instanceof Num || this instanceof Complex;
  }

  /** Returns whether it is a complex number or matrix. */
  default boolean isComplex() {
    return this instanceof Complex || this instanceof ComplexMat;
  }

  /** Returns whether it is a number or a matrix, and no delay. */
  default boolean isNumeric() {
    return !(this instanceof Lag || this instanceof Kernel || this instanceof Transfer);
  }

  /** A number, in a slot. */
  record Num(int slot) implements Term {
    @Override
    public String kind() {
      return "a number";
    }
  }

  /** A complex number, as the slots of its parts. */
  record Complex(int re, int im) implements Term {
    @Override
    public String kind() {
      return "a complex number";
    }
  }

  /** A complex matrix. */
  record ComplexMat(Mat re, Mat im) implements Term {
    @Override
    public String kind() {
      return "a complex " + re.rows() + "×" + re.columns() + " matrix";
    }
  }

  /** A matrix. */
  record Mat(Part<Matrix> part, int rows, int columns) implements Term {
    @Override
    public String kind() {
      return "a " + rows + "×" + columns + " matrix";
    }

    boolean isVector() {
      return rows == 1 || columns == 1;
    }
  }

  /**
   * The function gain · exp(-lag s) · Π zeros / Π poles of s. Factors are never multiplied out
   * unless a sum needs it, since that costs digits at a high order.
   *
   * @param poles each has a term without delay
   * @param parallel two functions without a common pole whose sum it is, or none
   * @param series two functions whose product it is with nothing cancelled, or none
   */
  record Transfer(
      int gain,
      int lag,
      List<SlotPolynomial> zeros,
      List<SlotPolynomial> poles,
      List<Transfer> parallel,
      List<Transfer> series)
      implements Term {
    Transfer(int gain, int lag, List<SlotPolynomial> zeros, List<SlotPolynomial> poles) {
      this(gain, lag, zeros, poles, List.of(), List.of());
    }

    @Override
    public String kind() {
      return "a function of s";
    }

    /** Returns the degree of the denominator less that of the numerator. */
    int relativeDegree() {
      return degree(poles) - degree(zeros);
    }

    static int degree(List<SlotPolynomial> factors) {
      return factors.stream().mapToInt(SlotPolynomial::degree).sum();
    }
  }

  /** A delay that a kernel has made. */
  record Lag(Part<Delay> part) implements Term {
    @Override
    public String kind() {
      return "a delay";
    }
  }

  /** The name of a kernel, a waveform or a density. */
  record Kernel(Symbol symbol) implements Term {
    @Override
    public String kind() {
      return "the kernel " + Words.quote(symbol.getName());
    }
  }
}
