package org.tauscope.dsl.internal.compile;

import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.program.DelayParts;
import org.tauscope.core.program.Part;
import org.tauscope.core.program.Target;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Expression;
import org.tauscope.model.LineBlock;
import org.tauscope.model.Setting;
import org.tauscope.numerics.expression.Varies;

/** Compiles one line of the controller. */
final class LineCompiler {
  private static final double NO_FILTER = Double.POSITIVE_INFINITY;

  private final Compilation compilation;
  private final LineBlock line;

  LineCompiler(Compilation compilation, LineBlock line) {
    this.compilation = compilation;
    this.line = line;
  }

  Part<DelayLine> compile(StateLayout states) {
    DelayParts.LineSlots slots = slots();
    if (states.size() == 0) {
      throw compilation.context.refuse(
          IssueCode.MISPLACED,
          Place.ofHead(line),
          "a line acts on the states of differential equations, but this system has only blocks;"
              + " write its force as a named term, as in u = K * (y(t - tau) - y)");
    }
    Part<Matrix> coupling =
        compilation.matrices.padded(coupling(states), states.size(), states.total());
    return compilation.delays.line(
        line.getName(),
        coupling,
        compilation.kernels.delay(compilation.term(delay()), delay()),
        slots);
  }

  /** Compiles the line as a rotating solution sees it. */
  Target.FixedLine fixed(StateLayout states) {
    DelayParts.LineSlots slots = slots();
    requireDefault("memory", slots.memory(), 0);
    requireDefault("lowpass", slots.lowpass(), NO_FILTER);
    Term delay = compilation.term(delay());
    if (!(delay instanceof Term.Num number)) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          delay(),
          "for a rotating solution, a line's delay must be a real number, without a kernel");
    }
    return new Target.FixedLine(slots.gain(), coupling(states), number.slot(), slots.latency());
  }

  private void requireDefault(String key, int slot, double fallback) {
    Setting setting = Trees.setting(line.getSettings(), key);
    if (setting != null && !compilation.recorder.isConstant(slot, fallback)) {
      throw compilation.context.refuse(
          IssueCode.UNSUPPORTED,
          Place.ofHead(setting),
          "a rotating solution cannot be found under a line with '"
              + key
              + "'; remove it, or write the controller into the equations");
    }
  }

  private DelayParts.LineSlots slots() {
    // A line checks its own numbers; one at a time, so that an error points at its setting.
    Matrix one = Matrix.identity(1);
    Delay none = Delay.fixed(0);
    return new DelayParts.LineSlots(
        number("gain", 1, value -> new DelayLine("", value, one, none, 0, 0, NO_FILTER)),
        number("latency", 0, value -> new DelayLine("", 1, one, none, value, 0, NO_FILTER)),
        number("memory", 0, value -> new DelayLine("", 1, one, none, 0, value, NO_FILTER)),
        number("lowpass", NO_FILTER, value -> new DelayLine("", 1, one, none, 0, 0, value)));
  }

  private Part<Matrix> coupling(StateLayout states) {
    Setting coupling = Trees.setting(line.getSettings(), "coupling");
    int n = states.size();
    return coupling == null
        ? compilation.sized(compilation.matrices.constant(Matrix.identity(n)), n, n).part()
        : new StateMatrices(compilation, states, coupling.getValue(), "the coupling")
            .of(compilation.term(coupling.getValue()));
  }

  private Expression delay() {
    return Objects.requireNonNull(Trees.setting(line.getSettings(), "delay")).getValue();
  }

  private int number(String key, double fallback, DoubleConsumer check) {
    Setting setting = Trees.setting(line.getSettings(), key);
    if (setting == null) {
      return compilation.recorder.constant(fallback);
    }
    if (key.equals("gain") && compilation.term(setting.getValue()).isComplex()) {
      throw compilation.refuse(
          IssueCode.MISMATCH,
          setting.getValue(),
          "the gain must be real; put its phase into the coupling, as in 'coupling = exp(i * phi)'");
    }
    int slot = compilation.number(setting.getValue(), "the " + key);
    if (!compilation.tape.varies(slot, Varies.SWEEP)) {
      compilation.check(() -> check.accept(compilation.tape.value(slot)), setting.getValue());
    }
    return slot;
  }
}
