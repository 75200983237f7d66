package org.tauscope.ui.internal.session;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;

/** Guesses over which range a user wants to move a parameter. */
public final class Ranges {
  private Ranges() {}

  /**
   * Returns the range that the spec's analyses give a number, with its own value inside; without
   * one, from zero to a round number at least twice the value.
   */
  public static Sweep of(Spec spec, String parameter) {
    double value = number(spec.parameters(ParameterChanges.NONE), parameter).orElse(0);
    DoubleSummaryStatistics used =
        spec.study(ParameterChanges.NONE).analyses().stream()
            .flatMap(request -> request.panels().stream())
            .flatMapToDouble(panel -> values(panel, parameter))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (used.getMin() < used.getMax()) {
      if (Double.isFinite(value)) {
        used.accept(value);
      }
      return new Sweep(parameter, used.getMin(), used.getMax(), 0);
    }
    double end = value == 0 ? 1 : Double.isFinite(value) ? roundUp(2 * value) : 100;
    return new Sweep(parameter, Math.min(0, end), Math.max(0, end), 0);
  }

  /** Returns a range that is wide enough for a value. */
  public static Sweep including(Sweep range, double value) {
    if (!Double.isFinite(value) || (value >= range.low() && value <= range.high())) {
      return range;
    }
    double end = value == 0 ? 0 : roundUp(value);
    return new Sweep(
        range.parameter(),
        value < range.low() ? Math.min(end, value > 0 ? 0 : end) : range.low(),
        value > range.high() ? Math.max(end, value < 0 ? 0 : end) : range.high(),
        0);
  }

  /** Returns the value of a parameter if it is a number. */
  public static OptionalDouble number(List<Binding> parameters, String name) {
    return parameters.stream()
        .filter(binding -> binding.name().equals(name) && binding.value() instanceof Value.Scalar)
        .mapToDouble(binding -> ((Value.Scalar) binding.value()).value())
        .findFirst();
  }

  /** Writes the end of a range as a user would. */
  public static String literal(double end) {
    return Math.abs(end) == Math.PI ? (end < 0 ? "-pi" : "pi") : ParameterChanges.literal(end);
  }

  private static DoubleStream values(Panel panel, String parameter) {
    return DoubleStream.concat(
        number(panel.labels(), parameter).stream(),
        Stream.concat(panel.sweeps().stream(), panel.varied().stream())
            .filter(sweep -> sweep.parameter().equals(parameter))
            .flatMapToDouble(sweep -> DoubleStream.of(sweep.from(), sweep.to())));
  }

  /** Rounds away from zero to one significant digit. */
  private static double roundUp(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(1, RoundingMode.UP)).doubleValue()
        : Math.copySign(Double.MAX_VALUE, value);
  }
}
