package org.tauscope.solvers.reference;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/**
 * Judges the root solver's answer by a {@link WindingCount}: each listed root must lie within its
 * error, as often as its multiplicity says, and no other right of the bound.
 */
public final class Referee {
  /** What the referee makes of an answer. */
  public enum Outcome {
    CONFIRMED,
    /** Confirmed, but the reference's rounding let it test an error only at over twice its size. */
    CONFIRMED_COARSELY,
    UNDECIDED,
    FAILED,
    WRONG
  }

  /** An outcome with its cause. */
  public record Judgement(Outcome outcome, String cause) {
    /** Returns the cause unless the answer is confirmed. */
    public Optional<String> objection() {
      return outcome.compareTo(Outcome.UNDECIDED) < 0
          ? Optional.empty()
          : Optional.of(outcome + ": " + cause);
    }
  }

  /** Where the line is tried, as shares of the way from the bound to the last listed root. */
  private static final double[] LINES = {1.0 / 64, 0.3, 0.55};

  private static final double WIDEST_CIRCLE = 100;

  private final List<Problem> factors;
  private final Spectrum spectrum;
  private final WindingCount count;

  private Referee(List<Problem> factors, Spectrum spectrum) {
    this.factors = factors;
    this.spectrum = spectrum;
    count = new WindingCount(factors);
  }

  /** Returns why a spectrum is not confirmed as that of a system, if it is not. */
  public static Optional<String> objection(Problem problem, Spectrum spectrum) {
    return judge(List.of(problem), spectrum).objection();
  }

  /** Judges a spectrum as that of the product of some systems' determinants. */
  public static Judgement judge(List<Problem> factors, Spectrum spectrum) {
    if (!spectrum.status().hasValue()) {
      return new Judgement(Outcome.FAILED, spectrum.note());
    }
    Referee referee = new Referee(factors, spectrum);
    Judgement worst = referee.judgeCount();
    for (Root root : spectrum.roots()) {
      Judgement next = root.im() < 0 ? worst : referee.judgeRoot(root);
      worst = next.outcome().compareTo(worst.outcome()) > 0 ? next : worst;
    }
    return worst;
  }

  private Judgement judgeCount() {
    double bound = spectrum.bound();
    double last =
        spectrum.roots().stream().mapToDouble(root -> root.re() - root.error()).min().orElse(0);
    if (!Double.isFinite(bound)) {
      double reach = Math.abs(last) + Math.abs(spectrum.roots().get(0).im()) + Double.MIN_NORMAL;
      bound = last - (count.span() > 0 ? 1 / count.span() : 1 + reach);
    }
    if (spectrum.status() == Status.STABLE && !(bound < 0)) {
      return new Judgement(Outcome.WRONG, "stable with the bound " + bound);
    }
    for (double share : LINES) {
      double line = bound + share * (last - bound);
      OptionalInt counted = count.rightOf(line);
      if (counted.isPresent()) {
        int idle = factors.stream().mapToInt(factor -> factor.idleFiltersRightOf(line)).sum();
        int roots = counted.getAsInt() - idle;
        return roots == spectrum.size()
            ? new Judgement(Outcome.CONFIRMED, "")
            : new Judgement(Outcome.WRONG, roots + " roots lie right of " + line);
      }
    }
    return new Judgement(Outcome.UNDECIDED, "no count between " + bound + " and " + last);
  }

  private Judgement judgeRoot(Root root) {
    Complex centre = new Complex(root.re(), root.im());
    for (double factor = 1; factor < WIDEST_CIRCLE; factor *= 1.4) {
      double radius = factor * Math.max(root.error(), 1e-100);
      OptionalInt inside = count.within(centre, radius);
      if (inside.isEmpty()) {
        continue;
      }
      int claimed = 0;
      for (Root other : spectrum.roots()) {
        double apart = Math.hypot(other.re() - root.re(), other.im() - root.im());
        claimed += apart + other.error() <= radius ? other.multiplicity() : 0;
      }
      return inside.getAsInt() < claimed
          ? new Judgement(Outcome.WRONG, inside.getAsInt() + " roots lie about " + root)
          : new Judgement(factor < 2 ? Outcome.CONFIRMED : Outcome.CONFIRMED_COARSELY, "");
    }
    return new Judgement(Outcome.UNDECIDED, "rounding hides the surroundings of " + root);
  }
}
