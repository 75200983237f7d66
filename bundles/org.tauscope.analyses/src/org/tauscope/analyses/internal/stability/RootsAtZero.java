package org.tauscope.analyses.internal.stability;

import java.util.List;
import java.util.Map;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.PointSolver;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/** Suggests the setting {@code trivial} where a root at zero keeps a system from being stable. */
public final class RootsAtZero {
  /** The shares of the ranges at which the roots are looked at: no simple fractions. */
  private static final double[] SHARES = {0.4873, 0.0291, 0.7919, 0.2713, 0.9437, 0.6180, 0.1459};

  private static final int ROOTS = 8;

  private RootsAtZero() {}

  /** Returns the advice for one loop with its spectrum, if it has a root at zero. */
  public static List<String> advice(LinearLoop loop, Spectrum spectrum) {
    int zeros = count(spectrum);
    return zeros == 0 || spectrum.status() != Status.MARGINAL
        ? List.of()
        : List.of(advice(loop.point(), zeros, ""));
  }

  /** Returns the advice for a space in which nothing is stable, if zero is a root throughout. */
  public static Findings advice(ParameterSpace space) {
    PointSolver solver = space.open();
    double[] values = new double[space.ranges().size()];
    int least = Integer.MAX_VALUE;
    int seen = 0;
    OperatingPoint point = null;
    for (int k = 0; k < SHARES.length && least > 0; k++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = space.ranges().get(i).at(SHARES[(k * (i + 1) + i) % SHARES.length]);
      }
      Spectrum spectrum = solver.preferably(ROOTS, 1, values);
      LinearLoop loop = solver.loop();
      if (loop != null && spectrum.unstableCount().isPresent()) {
        least = Math.min(least, count(spectrum));
        point = loop.point();
        seen++;
      }
    }
    return point == null || least == 0 || seen < 2
        ? Findings.NONE
        : new Findings(List.of(advice(point, least, " at every value tried")), Map.of());
  }

  private static int count(Spectrum spectrum) {
    return spectrum.roots().stream()
        .filter(root -> Math.hypot(root.re(), root.im()) <= root.error())
        .mapToInt(Root::multiplicity)
        .sum();
  }

  private static String advice(OperatingPoint point, int zeros, String where) {
    if (point.kind() == OperatingPoint.Kind.ORBIT) {
      return "A further exponent lies at zero"
          + where
          + ", which rules out the verdict stable: the orbit lies on a bifurcation or in a family of orbits.";
    }
    int stated = point.trivialModes() - (point.kind() == OperatingPoint.Kind.ROTATING ? 1 : 0);
    String them = zeros == 1 ? "it" : "them";
    return (zeros == 1 ? "A real root lies" : zeros + " real roots lie")
        + " at zero"
        + where
        + ", which rules out the verdict stable. If a conservation law or a symmetry keeps "
        + them
        + " there, write 'trivial = "
        + (stated + zeros)
        + "' in the system to leave "
        + them
        + " out.";
  }
}
