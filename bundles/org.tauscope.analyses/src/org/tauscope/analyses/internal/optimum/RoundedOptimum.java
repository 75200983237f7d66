package org.tauscope.analyses.internal.optimum;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.Findings;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.result.OptimumPanel;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;

/** Rounds the best values to the few digits that still keep nearly all of the decay. */
final class RoundedOptimum {
  private static final double KEPT = 0.95;
  private static final int MOST_DIGITS = 15;

  private final PointSolver solver;
  private final List<Sweep> ranges;
  private final double needed;

  private RoundedOptimum(ParameterSpace space, double re) {
    solver = space.open();
    ranges = space.ranges();
    needed = KEPT * re;
  }

  /** Takes the fewest digits that serve all parameters alike, and then drops more one by one. */
  static Findings of(ParameterSpace space, OptimumPanel.Optimum best) {
    if (best.spectrum().status() != Status.STABLE) {
      return Findings.NONE;
    }
    RoundedOptimum rounding = new RoundedOptimum(space, best.spectrum().re());
    int[] digits = new int[best.values().size()];
    do {
      Arrays.fill(digits, digits[0] + 1);
      if (digits[0] > MOST_DIGITS) {
        return Findings.NONE;
      }
    } while (!rounding.keeps(rounded(best, digits)));
    for (int i = 0; i < digits.length; i++) {
      do {
        digits[i]--;
      } while (digits[i] > 0 && rounding.keeps(rounded(best, digits)));
      digits[i]++;
    }
    return rounding.findings(rounded(best, digits), digits);
  }

  private static double[] rounded(OptimumPanel.Optimum best, int[] digits) {
    return IntStream.range(0, digits.length)
        .mapToDouble(
            i ->
                BigDecimal.valueOf(best.values().get(i))
                    .round(new MathContext(digits[i]))
                    .doubleValue())
        .toArray();
  }

  private boolean keeps(double[] values) {
    if (!IntStream.range(0, values.length)
        .allMatch(i -> values[i] >= ranges.get(i).low() && values[i] <= ranges.get(i).high())) {
      return false;
    }
    Spectrum spectrum = solver.leading(values);
    return spectrum.status() == Status.STABLE && spectrum.re() <= needed;
  }

  private Findings findings(double[] values, int[] digits) {
    double re = solver.leading(values).re();
    List<String> names = Sweep.names(ranges);
    String place =
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    Phrases.symbol(names.get(i))
                        + " = "
                        + Numbers.rounded(values[i], Math.max(6, digits[i])))
            .collect(Collectors.joining(", "));
    Facts facts =
        new Facts()
            .put("rounded", Facts.named(names, Arrays.stream(values).boxed().toList()))
            .number("rounded_re", re);
    return new Findings(
        List.of(
            "Rounded to "
                + place
                + ", the design still decays at the rate "
                + Numbers.brief(-re)
                + "."),
        facts.toMap());
  }
}
