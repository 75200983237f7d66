package org.tauscope.dsl.internal.compile;

import java.util.Arrays;
import org.tauscope.core.program.Part;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.Expression;
import org.tauscope.model.Operator;
import org.tauscope.numerics.expression.Op;
import org.tauscope.numerics.expression.Recorder;

/** Compiles a matrix that acts on the states, as one that acts on their real parts. */
final class StateMatrices {
  private final Compilation compilation;
  private final StateLayout layout;
  private final Expression written;
  private final String role;

  StateMatrices(Compilation compilation, StateLayout layout, Expression written, String role) {
    this.compilation = compilation;
    this.layout = layout;
    this.written = written;
    this.role = role;
  }

  /**
   * Returns the finite matrix. It is given over the real states, or with one row and column for
   * each complex state; if all states are complex, a number multiplies each of them.
   */
  Part<Matrix> of(Term term) {
    int n = layout.written().size();
    Term.Mat re = compilation.asMatrix(ComplexMatrices.re(term), written, role);
    if (term.isComplex() && !layout.hasComplex()) {
      throw compilation.refuse(
          IssueCode.MISMATCH, written, role + " is complex, but all states are real");
    }
    Part<Matrix> matrix;
    if (!term.isComplex() && re.rows() == layout.size() && re.columns() == layout.size()) {
      matrix = re.part();
    } else if (re.rows() == n && re.columns() == n) {
      matrix = realified(term);
    } else if (term.isScalar() && layout.size() == 2 * n) {
      Term identity = compilation.sized(compilation.matrices.constant(Matrix.identity(n)), n, n);
      matrix =
          realified(new Arithmetic(compilation).combine(term, Operator.TIMES, identity, written));
    } else {
      throw wrongSize(term);
    }
    return compilation.checked(compilation.matrices.finite(matrix, role), written);
  }

  private CompileAbort wrongSize(Term term) {
    int n = layout.written().size();
    String size =
        layout.hasComplex()
            ? "%s×%s for %s, or real and %s×%s for their parts"
                .formatted(n, n, Words.list(layout.written(), "and"), layout.size(), layout.size())
            : n + "×" + n + " like the system";
    String advice = term instanceof Term.Num ? "; multiply it by identity(" + n + ")" : "";
    return compilation.refuse(
        IssueCode.MISMATCH,
        written,
        "%s must be %s, but this is %s%s".formatted(role, size, term.kind(), advice));
  }

  /** The entry a + ib between two complex states becomes the block [a, -b; b, a]. */
  private Part<Matrix> realified(Term term) {
    Recorder recorder = compilation.recorder;
    int n = layout.written().size();
    int size = layout.size();
    int[] re = entries(ComplexMatrices.re(term));
    int[] im = entries(new ComplexMatrices(compilation, written).im(term));
    int[] slots = new int[size * size];
    Arrays.fill(slots, recorder.constant(0));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int a = re[i * n + j];
        int b = im[i * n + j];
        boolean complexForce =
            !recorder.isConstant(b, 0) || (layout.isComplex(j) && !recorder.isConstant(a, 0));
        if (complexForce && !layout.isComplex(i)) {
          throw compilation.refuse(
              IssueCode.MISMATCH,
              written,
              "row %s of %s gives a complex force, but %s; to feed back one part, give a real %s×%s matrix"
                  .formatted(i + 1, role, layout.realState(i), size, size));
        }
        int corner = layout.first(i) * size + layout.first(j);
        slots[corner] = a;
        if (layout.isComplex(i)) {
          slots[corner + size] = b;
        }
        if (layout.isComplex(i) && layout.isComplex(j)) {
          slots[corner + 1] = recorder.apply(Op.NEGATE, b);
          slots[corner + size + 1] = a;
        }
      }
    }
    return compilation.sized(compilation.matrices.of(size, size, slots), size, size).part();
  }

  private int[] entries(Term real) {
    return compilation.matrices.entries(compilation.asMatrix(real, written, role).part());
  }
}
