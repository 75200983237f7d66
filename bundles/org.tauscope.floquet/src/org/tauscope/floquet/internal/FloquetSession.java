package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.numerics.Budget;

/** Solves loops in turn, each part starting from what the same part of the last loop needed. */
final class FloquetSession implements LoopSession {
  private static final double ROUNDING = Math.ulp(1.0);

  private final DelayOperators operators = new DelayOperators();
  private final DelayProjections projections = new DelayProjections();
  private final List<Neighbour> neighbours = new ArrayList<>();
  private final Budget budget;
  private SplittableRandom random = new SplittableRandom(1);

  FloquetSession(Cancellation cancellation) {
    budget = new Budget(WorkLimits.MOST_WORK, cancellation::check);
  }

  @Override
  public Spectrum rightmost(LinearLoop loop, int count) {
    if (!loop.isTimeVarying()) {
      return Spectrum.failed(
          Reason.UNSUPPORTED, "the system does not change in time, so it has no period");
    }
    if (loop.features().contains(Feature.DIFFERENCE_EQUATION)) {
      return Spectrum.failed(
          Reason.UNSUPPORTED,
          "there are no Floquet exponents for " + Feature.DIFFERENCE_EQUATION.description());
    }
    boolean guided = !neighbours.isEmpty() && neighbours.get(0).isInformed();
    Spectrum spectrum = attempt(loop, count, count);
    // Neither a guess nor the wish for more exponents may decide whether there is a verdict.
    if (spectrum.status().hasValue()
        ? count > 1 && spectrum.roots().isEmpty()
        : guided || count > 1) {
      neighbours.clear();
      Spectrum leader = attempt(loop, 1, count);
      spectrum = leader.roots().isEmpty() && spectrum.status().hasValue() ? spectrum : leader;
    }
    if (!spectrum.status().hasValue()) {
      neighbours.clear();
    }
    return spectrum;
  }

  /** Seeks some exponents, and words the answer for a number that was asked for. */
  private Spectrum attempt(LinearLoop loop, int count, int asked) {
    budget.renew();
    random = new SplittableRandom(1);
    try {
      PeriodicEquations equations = CoefficientFit.of(loop, operators, budget);
      PartSpectrum all = solve(Decoupling.blocks(equations), count, Double.NEGATIVE_INFINITY, loop);
      if (all == null || (all.exponents().isEmpty() && !(all.bound() < 0))) {
        return Spectrum.failed(
            Reason.OUT_OF_RANGE,
            "rounding decides the leading Floquet exponent: solutions shrink and grow again by"
                + " too many orders of magnitude within a period, or the exponent is highly multiple;"
                + " shorten the period, or choose states that part those solutions");
      }
      return FloquetRoots.spectrum(all, asked, equations.period(), new FloquetVectors(loop, count));
    } catch (Unconfirmed limit) {
      return limit.spectrum();
    } catch (Budget.ExhaustedException limit) {
      return Spectrum.failed(
          Reason.WORK_LIMIT,
          "the system has too many signals, switches or cycles in its period for Floquet exponents;"
              + " use simulate");
    } catch (InvalidSystemException unresolved) {
      return Spectrum.failed(
          Reason.NOT_CONVERGED,
          "a delay or coefficient cannot be resolved: " + unresolved.reason());
    }
  }

  /**
   * Returns the exponents of some parts together, or null if rounding leaves no verdict.
   *
   * @param loop their loop if they are in its own basis, so that another may be tried; else null
   */
  private @Nullable PartSpectrum solve(
      List<Decoupling.Part> parts, int count, double outerFloor, @Nullable LinearLoop loop) {
    boolean asGiven = loop != null;
    PartSpectrum all = null;
    double floor = outerFloor;
    for (int k = 0; k < parts.size(); k++) {
      if (asGiven && neighbours.size() == k) {
        neighbours.add(new Neighbour());
      }
      PeriodicEquations equations = parts.get(k).equations();
      PartSpectrum own =
          solve(equations, count, floor, asGiven ? neighbours.get(k) : new Neighbour());
      if (loop != null && (own == null || own.rounded())) {
        own = inEigenbasis(loop, parts.get(k), count, floor, own);
      }
      own = own == null ? DecayBound.of(equations) : own;
      if (own == null) {
        return null;
      }
      all = all == null ? own : all.join(own);
      if (all.exponents().size() >= count) {
        Exponent last = all.exponents().get(count - 1);
        floor = Math.max(floor, last.re() - last.error());
      }
    }
    return all;
  }

  private @Nullable PartSpectrum inEigenbasis(
      LinearLoop loop,
      Decoupling.Part part,
      int count,
      double floor,
      @Nullable PartSpectrum otherwise) {
    try {
      List<Decoupling.Part> turned = Decoupling.inEigenbasis(loop, part);
      if (turned == null || (otherwise != null && turned.size() == 1)) {
        return otherwise;
      }
      PartSpectrum split = solve(turned, count, floor, null);
      return split == null ? otherwise : split;
    } catch (Unconfirmed | Budget.ExhaustedException noBetter) {
      return otherwise;
    }
  }

  private @Nullable PartSpectrum solve(
      PeriodicEquations equations, int count, double floor, Neighbour neighbour) {
    if (equations.size() == 1 && equations.delays().isEmpty()) {
      return PartSpectrum.complete(
          equations.order() == 0 ? List.of() : List.of(meanRate(equations)), equations.isBounded());
    }
    return new PartSolver(equations, count, floor, neighbour, projections, random, budget).solve();
  }

  /** The exponent of x' = a(t) x is the mean of a. */
  private static Exponent meanRate(PeriodicEquations equations) {
    double mean = 0;
    double error = 0;
    for (int j = 0; j < equations.spans().size() && !equations.entries().isEmpty(); j++) {
      CoefficientSpan span = equations.spans().get(j);
      double share = span.width() / equations.period();
      mean += share * span.entry(0).mean();
      error += share * span.error(0) + ROUNDING * (8 * span.size(0) + Math.abs(mean));
    }
    return new Exponent(mean, 0, error, mean + error, null, 0);
  }
}
