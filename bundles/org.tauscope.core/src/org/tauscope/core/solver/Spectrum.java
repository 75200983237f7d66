package org.tauscope.core.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The rightmost roots of one system with its verdict, or the reason why there is none. Immutable.
 */
public final class Spectrum {
  private static final Comparator<Root> RIGHTMOST_FIRST =
      (p, q) -> p.re() != q.re() ? Double.compare(q.re(), p.re()) : Double.compare(q.im(), p.im());

  private final List<Root> roots;
  private final double bound;
  private final Status status;
  private final String note;

  private final Reason reason;
  private final boolean counted;
  private final Eigenvectors vectors;
  private final double strongBound;
  private final double strongError;

  private Spectrum(
      List<Root> roots,
      double bound,
      Status status,
      Reason reason,
      String note,
      boolean counted,
      Eigenvectors vectors) {
    this.roots = roots;
    this.bound = bound;
    this.status = status;
    this.reason = reason;
    this.note = note;
    this.counted = counted;
    this.vectors = vectors;
    strongBound = Double.NEGATIVE_INFINITY;
    strongError = 0;
  }

  private Spectrum(Spectrum exact, double strongBound, double strongError) {
    roots = exact.roots;
    bound = exact.bound;
    reason = exact.reason;
    note = exact.note;
    counted = exact.counted;
    vectors = exact.vectors;
    this.strongBound = strongBound;
    this.strongError = strongError;
    if (strongBound > 0 || exact.status == Status.UNSTABLE) {
      status = Status.UNSTABLE;
    } else {
      status = strongBound + strongError >= 0 ? Status.MARGINAL : exact.status;
    }
  }

  /**
   * Returns a spectrum that has converged, with no count and no vectors.
   *
   * @param roots in any order, conjugates included
   * @param bound no root that is not listed lies right of it; -∞ if there is no other root
   * @param note why fewer roots are listed than were asked for, as a sentence, or empty
   */
  public static Spectrum of(List<Root> roots, double bound, String note) {
    return converged(
        roots, bound, note.isEmpty() ? Reason.NONE : Reason.OTHER, note, Eigenvectors.NONE);
  }

  /**
   * Returns a spectrum whose bound rests on a count of the roots right of it, as by the argument
   * principle. The arguments are those of {@link #of}, with the reason for the note.
   */
  public static Spectrum counted(
      List<Root> roots, double bound, Reason reason, String note, Eigenvectors vectors) {
    return judged(roots, bound, reason, note, true, vectors);
  }

  /** Returns a spectrum whose roots have converged, with nothing to show that none was missed. */
  public static Spectrum converged(
      List<Root> roots, double bound, Reason reason, String note, Eigenvectors vectors) {
    return judged(roots, bound, reason, note, false, vectors);
  }

  /**
   * Returns a counted spectrum whose count has ended just right of its {@link #strongBound}, or
   * left of it. It may list no root, or also some left of {@code bound}.
   *
   * @param error how much greater the true strong bound could be
   */
  public static Spectrum nearStrongBound(
      List<Root> roots,
      double bound,
      double strongBound,
      double error,
      String note,
      Eigenvectors vectors) {
    Spectrum exact =
        roots.isEmpty()
            ? new Spectrum(List.of(), bound, Status.STABLE, Reason.HALF_PLANE, note, true, vectors)
            : counted(roots, bound, Reason.HALF_PLANE, note, vectors);
    return exact.withStrongBound(strongBound, Math.max(error, bound - strongBound));
  }

  private static Spectrum judged(
      List<Root> roots,
      double bound,
      Reason reason,
      String note,
      boolean counted,
      Eigenvectors vectors) {
    if (Double.isNaN(bound) || (roots.isEmpty() && !(bound < 0 && Double.isFinite(bound)))) {
      throw new IllegalArgumentException("no verdict follows from the bound " + bound);
    }
    Status status = Status.STABLE;
    boolean sorted = true;
    for (int i = 0; i < roots.size(); i++) {
      Root root = roots.get(i);
      sorted &= i == 0 || RIGHTMOST_FIRST.compare(roots.get(i - 1), root) <= 0;
      if (root.re() > root.error()) {
        status = Status.UNSTABLE;
      } else if (root.re() >= -root.error() && status == Status.STABLE) {
        status = Status.MARGINAL;
      }
    }
    List<Root> ordered = roots;
    if (!sorted) {
      ordered = new ArrayList<>(roots);
      ordered.sort(RIGHTMOST_FIRST);
    }
    return new Spectrum(List.copyOf(ordered), bound, status, reason, note, counted, vectors);
  }

  /** Returns the answer of a solver that could not confirm the roots. */
  public static Spectrum failed(String reason) {
    return failed(Reason.OTHER, reason);
  }

  /** Returns the same with a code; the note gives the cause and the remedy in the user's terms. */
  public static Spectrum failed(Reason reason, String note) {
    return new Spectrum(
        List.of(), Double.NaN, Status.FAILED, reason, note, false, Eigenvectors.NONE);
  }

  /** Returns the answer where no such system exists. */
  public static Spectrum invalid(String reason) {
    return new Spectrum(
        List.of(), Double.NaN, Status.INVALID, Reason.NO_SYSTEM, reason, false, Eigenvectors.NONE);
  }

  /**
   * Returns this spectrum with only some of its roots, such as all but the trivial ones, and the
   * verdict on those. If none is left and the bound gives no verdict, it is failed.
   */
  public Spectrum withRoots(List<Root> kept) {
    if (kept.isEmpty() && strongBound + strongError >= bound && Double.isFinite(strongBound)) {
      return nearStrongBound(kept, bound, strongBound, strongError, note, vectors);
    }
    if (kept.isEmpty() && !(bound < 0 && Double.isFinite(bound))) {
      return failed(Reason.NO_MORE_ROOTS, "the system has no roots but the trivial ones");
    }
    return judged(kept, bound, reason, note, counted, vectors)
        .withStrongBound(strongBound, strongError);
  }

  /** Returns this spectrum without its vectors, which would keep its loop in memory. */
  public Spectrum withoutVectors() {
    return new Spectrum(roots, bound, status, reason, note, counted, Eigenvectors.NONE)
        .withStrongBound(strongBound, strongError);
  }

  /**
   * Returns this spectrum with a {@link #strongBound}, and the verdict on both.
   *
   * @param error how much greater the true bound could be
   */
  public Spectrum withStrongBound(double value, double error) {
    return value == Double.NEGATIVE_INFINITY || !status.hasValue()
        ? this
        : new Spectrum(this, value, error);
  }

  /**
   * Returns the real part up to which the least change of the delays can move roots of very high
   * frequency; -∞ without neutral terms or difference equations. The roots are those at the exact
   * delays, but the verdict and {@link #re()} take this bound into account.
   */
  public double strongBound() {
    return strongBound;
  }

  /** Returns whether the strong bound lies right of all listed roots. */
  public boolean isLedByStrongBound() {
    return strongBound > (roots.isEmpty() ? Double.NEGATIVE_INFINITY : roots.get(0).re());
  }

  /** Returns an estimate of the error of {@link #re()}; 0 if that is only a bound. */
  public double error() {
    double ofRoot = roots.isEmpty() || isLedByStrongBound() ? 0 : roots.get(0).error();
    return Double.isFinite(strongBound)
        ? Math.max(ofRoot, strongBound + strongError - re())
        : ofRoot;
  }

  /** Returns the verdict. */
  public Status status() {
    return status;
  }

  /**
   * Returns the roots by falling real part, of a conjugate pair the upper one first. Empty without
   * a verdict, and also when only a half-plane could be searched and it holds no root.
   */
  public List<Root> roots() {
    return roots;
  }

  /** Returns the real part right of which every root is listed; NaN without a verdict. */
  public double bound() {
    return bound;
  }

  /**
   * Returns the leading real part, or the {@link #strongBound} if that is greater. Without either,
   * it is the {@link #bound()}.
   */
  public double re() {
    if (isLedByStrongBound()) {
      return strongBound;
    }
    return roots.isEmpty() ? bound : roots.get(0).re();
  }

  /**
   * Returns the leading root's frequency, not negative; NaN if no listed root leads. Of roots that
   * lead alike within their errors it is the lowest, so that rounding does not pick one.
   */
  public double im() {
    if (roots.isEmpty() || isLedByStrongBound()) {
      return Double.NaN;
    }
    Root first = roots.get(0);
    double lowest = Math.abs(first.im());
    for (int i = 1; i < roots.size(); i++) {
      Root root = roots.get(i);
      if (first.re() - root.re() <= first.error() + root.error()) {
        lowest = Math.min(lowest, Math.abs(root.im()));
      }
    }
    return lowest;
  }

  /** Returns why there is no verdict, or why roots are fewer than asked for; otherwise empty. */
  public String note() {
    return note;
  }

  /** Returns the kind of the {@link #note()}, by which results group their points. */
  public Reason reason() {
    return reason;
  }

  /** Returns whether a count shows that no root right of the {@link #bound()} was missed. */
  public boolean isCounted() {
    return counted;
  }

  /** Returns the number of listed roots, with their multiplicities. */
  public int size() {
    return roots.stream().mapToInt(Root::multiplicity).sum();
  }

  /**
   * Returns how many roots lie right of the imaginary axis by more than their errors, with their
   * multiplicities. It is empty without a verdict, or if some of them may not be listed; {@link
   * LoopSession#allUnstable} lists all.
   */
  public OptionalInt unstableCount() {
    boolean complete = bound <= 0 || roots.stream().anyMatch(root -> root.re() <= 0);
    if (!status.hasValue() || !complete || strongBound >= 0) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        roots.stream().filter(root -> root.re() > root.error()).mapToInt(Root::multiplicity).sum());
  }

  /** Computes the vector of a listed root; empty if the solver gives none. */
  public Optional<Eigenvector> vector(Root root) {
    return vectors.of(root);
  }

  @Override
  public String toString() {
    return status.label() + " " + roots + (note.isEmpty() ? "" : " " + note);
  }
}
