package org.example.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.tauscope.core.Cancellation;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.solver.Eigenvectors;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/**
 * Solves x' = a x + b x(t - τ). Its roots are a + w / τ for all w with w exp(w) = z = b τ exp(-a
 * τ), the branches of Lambert's W. Each strip of Im w holds one, and their real parts fall from
 * strip to strip, so none can be missed.
 */
public final class LambertSolver implements LoopSolver {
  private static final double ROUNDING = 1e-14;

  /** The greatest |log |z||. Beyond it, Im w lies too near the edge of its strip. */
  private static final double RANGE = 30;

  /** Without any feature, a loop has only constant matrices and fixed delays. */
  @Override
  public Set<Feature> handles() {
    return Set.of();
  }

  @Override
  public boolean accepts(LinearLoop loop) {
    return loop.signals() == 1 && delays(loop).length == 1;
  }

  /** The links hold the plant and the controller alike, so a Pyragas line needs no code here. */
  @Override
  public LoopSession open(Cancellation cancellation) {
    return (loop, count) -> {
      cancellation.check();
      double a = 0;
      double b = 0;
      for (Link link : loop.links()) {
        double coefficient = link.gain() * link.matrix().get(0, 0);
        if (link.isInstantaneous()) {
          a += coefficient;
        } else {
          b += coefficient;
        }
      }
      return solve(a, b, delays(loop)[0], count);
    };
  }

  private static double[] delays(LinearLoop loop) {
    return loop.links().stream()
        .filter(link -> !link.isInstantaneous())
        .mapToDouble(link -> link.latency() + link.delay().shortest())
        .distinct()
        .toArray();
  }

  private static Spectrum solve(double a, double b, double tau, int count) {
    double logZ = Math.log(Math.abs(b) * tau) - a * tau;
    if (!(Math.abs(logZ) < RANGE)) {
      return Spectrum.failed(
          Reason.OUT_OF_RANGE, "the delayed term is too small or too large for the solver lambert");
    }
    if (b < 0 && Math.abs(logZ + 1) < 1e-10) {
      return Spectrum.failed(
          Reason.NOT_CONVERGED, "the solver lambert cannot separate a double root");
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
    return Spectrum.counted(
        roots, roots.get(roots.size() - 1).re(), Reason.NONE, "", Eigenvectors.NONE);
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
