package org.example.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tauscope.core.Cancellation;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.LinearSystem;

/**
 * Solves x' = a x + b x(t - τ). Its roots are a + w / τ for all w with w exp(w) = z = b τ exp(-a
 * τ), the branches of Lambert's W. Each strip of Im w holds one, and their real parts fall from
 * strip to strip, so none can be missed.
 */
public final class LambertSolver implements Solver {
  private static final double ROUNDING = 1e-14;

  /** The greatest |log |z||. Beyond it, Im w lies too near the edge of its strip. */
  private static final double RANGE = 30;

  @Override
  public boolean supports(LinearSystem system) {
    return system.size() == 1
        && system.lines().isEmpty()
        && system.terms().size() == 1
        && system.terms().get(0).delay().width() == 0
        && !system.isTimeVarying();
  }

  @Override
  public SolverSession open(Cancellation cancellation) {
    return (system, count) -> {
      cancellation.check();
      double b = system.terms().get(0).matrix().get(0, 0);
      return solve(system.a().get(0, 0), b, system.terms().get(0).delay().shortest(), count);
    };
  }

  private static Spectrum solve(double a, double b, double tau, int count) {
    double logZ = Math.log(Math.abs(b) * tau) - a * tau;
    if (!(Math.abs(logZ) < RANGE)) {
      return Spectrum.failed("the delayed term is too small or too large for the solver lambert");
    }
    if (b < 0 && Math.abs(logZ + 1) < 1e-10) {
      return Spectrum.failed("the solver lambert cannot separate a double root");
    }
    List<Root> roots = new ArrayList<>();
    DoubleUnaryOperator real = w -> w + Math.log(Math.abs(w)) - logZ;
    if (b > 0) {
      roots.add(root(a, tau, bisect(real, 0, RANGE), 0));
    } else if (logZ < -1) {
      roots.add(root(a, tau, bisect(real, 0, -1), 0));
      roots.add(root(a, tau, bisect(real, -2 * RANGE, -1), 0));
    }
    // With w = u + i v, the imaginary part of the equation gives u = -v cot v.
    DoubleUnaryOperator complex = v -> Math.log(Math.abs(v / Math.sin(v))) - v / Math.tan(v) - logZ;
    while (roots.size() < count) {
      double strip = Math.PI * roots.size();
      double v = bisect(complex, strip, strip + Math.PI);
      double u = logZ - Math.log(Math.abs(v / Math.sin(v)));
      roots.add(root(a, tau, u, v));
      roots.add(root(a, tau, u, -v));
    }
    return Spectrum.of(roots, roots.get(roots.size() - 1).re(), "");
  }

  private static Root root(double a, double tau, double u, double v) {
    double sensitivity = Math.hypot(u, v) / Math.hypot(1 + u, v);
    double error = ROUNDING * (1 + Math.abs(a * tau) + Math.hypot(u, v)) * (1 + sensitivity);
    return new Root(a + u / tau, v / tau, 1, error / tau);
  }

  /** Returns the zero of a monotone function between an end where it is negative and the other. */
  private static double bisect(DoubleUnaryOperator function, double negative, double positive) {
    double middle = (negative + positive) / 2;
    while (middle != negative && middle != positive) {
      if (function.applyAsDouble(middle) < 0) {
        negative = middle;
      } else {
        positive = middle;
      }
      middle = (negative + positive) / 2;
    }
    return middle;
  }
}
