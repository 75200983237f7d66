package org.tauscope.dsl.internal.compile;

import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.program.DelayParts;
import org.tauscope.core.program.Part;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.Matrix;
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

  /** Compiles the line for a system of n states. */
  Part<DelayLine> compile(int n) {
    // A line checks its own numbers; one at a time, so that an error points at its setting.
    Matrix one = Matrix.identity(1);
    Delay none = Delay.fixed(0);
    DelayParts.LineSlots slots =
        new DelayParts.LineSlots(
            number("gain", 1, value -> new DelayLine("", value, one, none, 0, 0, NO_FILTER)),
            number("latency", 0, value -> new DelayLine("", 1, one, none, value, 0, NO_FILTER)),
            number("memory", 0, value -> new DelayLine("", 1, one, none, 0, value, NO_FILTER)),
            number("lowpass", NO_FILTER, value -> new DelayLine("", 1, one, none, 0, 0, value)));
    Setting coupling = Trees.setting(line.getSettings(), "coupling");
    Part<Matrix> matrix =
        coupling == null
            ? compilation.sized(compilation.matrices.constant(Matrix.identity(n)), n, n).part()
            : PlantCompiler.square(compilation, coupling.getValue(), "the coupling", n);
    Expression delay =
        Objects.requireNonNull(Trees.setting(line.getSettings(), "delay")).getValue();
    return compilation.delays.line(
        line.getName(), matrix, compilation.kernels.delay(compilation.term(delay), delay), slots);
  }

  private int number(String key, double fallback, DoubleConsumer check) {
    Setting setting = Trees.setting(line.getSettings(), key);
    if (setting == null) {
      return compilation.recorder.constant(fallback);
    }
    int slot = compilation.number(setting.getValue(), "the " + key);
    if (!compilation.tape.varies(slot, Varies.SWEEP)) {
      compilation.check(() -> check.accept(compilation.tape.value(slot)), setting.getValue());
    }
    return slot;
  }
}
