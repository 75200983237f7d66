package org.tauscope.dsl.internal.compile;

import org.tauscope.core.kernel.Delay;
import org.tauscope.core.program.Part;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.Symbol;

/** A compiled expression. */
sealed interface Term {
  /** Returns what it is, as a message says it. */
  String kind();

  /** A number, in a slot. */
  record Num(int slot) implements Term {
    @Override
    public String kind() {
      return "a number";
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
