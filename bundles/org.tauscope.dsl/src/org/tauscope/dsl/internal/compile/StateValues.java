package org.tauscope.dsl.internal.compile;

import java.util.Arrays;
import java.util.List;
import org.tauscope.core.program.Program;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.Expression;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** Compiles a setting that holds a state, such as a simulation's history. */
final class StateValues {
  private final Compilation compilation;
  private final StateLayout layout;
  private final Expression written;
  private final String role;

  StateValues(Compilation compilation, StateLayout layout, Expression written, String role) {
    this.compilation = compilation;
    this.layout = layout;
    this.written = written;
    this.role = role;
  }

  /** Returns plain numbers, or for a history a course if the time or a swept parameter enters. */
  Value compile(boolean isHistory) {
    Term term = compilation.term(written);
    Term.Mat shape = compilation.asMatrix(ComplexMatrices.re(term), written, role);
    int[] slots = slots(term, shape);
    Tape tape = compilation.tape;
    if (Arrays.stream(slots)
        .anyMatch(slot -> compilation.isFixed(slot) && !Double.isFinite(tape.value(slot)))) {
      throw compilation.refuse(
          IssueCode.INVALID_VALUE, written, role + " must hold finite numbers");
    }
    if (isHistory && !Arrays.stream(slots).allMatch(compilation::isFixed)) {
      return Program.course(slots);
    }
    if (Arrays.stream(slots).anyMatch(slot -> tape.varies(slot, Varies.TIME))) {
      throw compilation.refuse(
          IssueCode.MISPLACED, written, role + " cannot depend on t in this analysis");
    }
    double[] values = Arrays.stream(slots).mapToDouble(tape::value).toArray();
    int rows = shape.rows() == 1 ? 1 : values.length;
    return new Value.Array(Matrix.of(rows, values.length / rows, values));
  }

  private int[] slots(Term term, Term.Mat shape) {
    int count = shape.rows() * shape.columns();
    if (shape.isVector() && count == layout.total() && !term.isComplex()) {
      return compilation.matrices.entries(shape.part());
    }
    // The blocks start at rest, unless theirs are the only states.
    int[] slots = new int[layout.total()];
    if (layout.size() == 0) {
      Arrays.fill(
          slots,
          compilation.number(written, role + " of all " + Words.count(slots.length, "state")));
      return slots;
    }
    Arrays.fill(slots, compilation.recorder.constant(0));
    System.arraycopy(ownSlots(term, shape), 0, slots, 0, layout.size());
    return slots;
  }

  private int[] ownSlots(Term term, Term.Mat shape) {
    int count = shape.rows() * shape.columns();
    int n = layout.written().size();
    if (shape.isVector() && count == layout.size() && !term.isComplex()) {
      return compilation.matrices.entries(shape.part());
    }
    if (!term.isScalar() && !(shape.isVector() && count == n)) {
      String demand = role + " needs " + Words.count(n, "number") + " in brackets, one per state";
      throw compilation.mismatch(
          written, demand + " (" + Words.list(layout.written(), "and") + "), or one for all", term);
    }
    int[] re = compilation.matrices.entries(shape.part());
    Term imaginary = new ComplexMatrices(compilation, written).im(term);
    int[] im = compilation.matrices.entries(compilation.asMatrix(imaginary, written, role).part());
    int[] slots = new int[layout.size()];
    for (int state = 0; state < n; state++) {
      int k = count == 1 ? 0 : state;
      Term value =
          compilation.recorder.isConstant(im[k], 0)
              ? new Term.Num(re[k])
              : new Term.Complex(re[k], im[k]);
      layout.put(state, value, slots, compilation, written);
    }
    if (count == 1 && !compilation.recorder.isConstant(re[0], 0)) {
      warnOfDerivatives();
    }
    return slots;
  }

  private void warnOfDerivatives() {
    layout.written().stream()
        .filter(name -> name.endsWith("'"))
        .findFirst()
        .ifPresent(
            derivative ->
                compilation.context.report.warning(
                    IssueCode.DOUBTFUL,
                    Place.of(written),
                    "this one value serves all states, %s too; to set them apart, give them in brackets: [%s]"
                        .formatted(derivative, String.join(", ", layout.written())),
                    List.of()));
  }
}
