package org.tauscope.analyses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.Dynamics;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/** A model written in Java: its parameters are p0, p1 and so on, and their own values are 1. */
record Formula(List<Double> values, Function<double[], LinearSystem> systems) implements Model {
  static Formula of(int parameters, Function<double[], LinearSystem> systems) {
    return new Formula(Collections.nCopies(parameters, 1.0), systems);
  }

  /** The system x' = a x + b x(t - delay). */
  static LinearSystem scalar(double a, double b, double delay) {
    return LinearSystem.of(
        Matrix.diagonal(a),
        List.of(new DelayedTerm(Matrix.diagonal(b), Delay.fixed(delay))),
        List.of());
  }

  /** An unstable focus with the frequency π under feedback. */
  static LinearSystem focus(double lambda, double gain, double phase, Delay delay) {
    return LinearSystem.of(
        Matrix.of(2, 2, lambda, Math.PI, -Math.PI, lambda),
        List.of(),
        List.of(DelayLine.of(gain, Matrix.rotation(phase), delay)));
  }

  /** A system without delay whose roots are these real parts ± i, ± 2i and so on. */
  static LinearSystem modes(double... realParts) {
    double[][] rows = new double[2 * realParts.length][2 * realParts.length];
    for (int k = 0; k < realParts.length; k++) {
      rows[2 * k][2 * k] = realParts[k];
      rows[2 * k + 1][2 * k + 1] = realParts[k];
      rows[2 * k][2 * k + 1] = k + 1;
      rows[2 * k + 1][2 * k] = -k - 1;
    }
    return LinearSystem.of(Matrix.ofRows(rows), List.of(), List.of());
  }

  @Override
  public List<String> states() {
    try {
      return IntStream.rangeClosed(1, linearised().size()).mapToObj(i -> "x" + i).toList();
    } catch (InvalidSystemException e) {
      return List.of("x1");
    }
  }

  @Override
  public List<Binding> parameters() {
    return IntStream.range(0, values.size())
        .mapToObj(i -> new Binding("p" + i, new Value.Scalar(values.get(i))))
        .toList();
  }

  @Override
  public Model with(String parameter, double value) {
    List<Double> changed = new ArrayList<>(values);
    changed.set(index(parameter), value);
    return new Formula(changed, systems);
  }

  @Override
  public SystemFamily family(List<String> parameters) {
    int[] indices = parameters.stream().mapToInt(Formula::index).toArray();
    double[] all = values.stream().mapToDouble(Double::doubleValue).toArray();
    return chosen -> {
      for (int i = 0; i < indices.length; i++) {
        all[indices[i]] = chosen[i];
      }
      return systems.apply(all);
    };
  }

  @Override
  public Dynamics dynamics() {
    throw new UnsupportedOperationException("these tests do not simulate");
  }

  private static int index(String parameter) {
    return Integer.parseInt(parameter.substring(1));
  }
}
