package org.tauscope.solvers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.laplace.DifferencePart;
import org.tauscope.core.laplace.LoopMatrix;
import org.tauscope.core.laplace.Resolvent;
import org.tauscope.core.laplace.SignalGraph;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Eigenvector;
import org.tauscope.core.solver.Eigenvectors;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.numerics.Budget;
import org.tauscope.solvers.internal.factor.NeutralFactor;
import org.tauscope.solvers.internal.search.ChainRoots;
import org.tauscope.solvers.internal.search.KnownRoot;
import org.tauscope.solvers.internal.search.RootTracker;

/** Solves each set of signals that feed each other, with its last roots as the next guesses. */
final class NeutralSession implements LoopSession {
  private static final double WORK_LIMIT = 2e8;

  /** So many roots left of a floor are always sought, since one of them may lead. */
  private static final int LEAST_CHAIN_ROOTS = 4;

  private final Budget budget;
  private final SpectrumAssembler assembler = new SpectrumAssembler();
  private RootTracker[] trackers = {};
  private double strongBound;
  private double excess;

  /** Right of this real part, the strong bound is not what limits a count. */
  private double nearBound;

  NeutralSession(Cancellation cancellation) {
    budget = new Budget(WORK_LIMIT, cancellation::check);
  }

  @Override
  public Spectrum rightmost(LinearLoop loop, int count) {
    if (loop.isTimeVarying()) {
      return Spectrum.failed(
          Reason.UNSUPPORTED, "the neutral solver does not handle a system that changes in time");
    }
    SignalGraph graph = SignalGraph.of(loop);
    if (!graph.edges().stream().allMatch(edge -> Double.isFinite(edge.gain()))) {
      return Spectrum.invalid("a matrix holds a number that is not finite");
    }
    budget.renew();
    try {
      track(factors(graph));
      for (RootTracker tracker : trackers) {
        if (!tracker.factor().isInRange()) {
          return Spectrum.failed(
              Reason.OUT_OF_RANGE, "a rate or a delay lies outside the range from 1e-100 to 1e100");
        }
        if (!tracker.solve(count, Double.NEGATIVE_INFINITY)) {
          return withoutRoots(
              Reason.COUNT_MISMATCH, "the roots that were found do not match their count");
        }
      }
      return assemble(count, root -> vector(loop, root));
    } catch (InvalidSystemException singular) {
      return Spectrum.invalid(singular.reason());
    } catch (Budget.ExhaustedException e) {
      Arrays.stream(trackers).forEach(RootTracker::forget);
      return withoutRoots(
          Reason.WORK_LIMIT,
          "the chains of roots are too dense to be counted; use fewer or shorter delays in the neutral terms");
    }
  }

  private Spectrum withoutRoots(Reason reason, String cause) {
    return Spectrum.failed(
        reason,
        strongBound > 0
            ? cause
                + ". The strong bound "
                + Numbers.brief(strongBound)
                + " is positive, so the system is not stable"
            : cause);
  }

  private List<NeutralFactor> factors(SignalGraph graph) {
    strongBound = Double.NEGATIVE_INFINITY;
    nearBound = strongBound;
    double highest = strongBound;
    List<NeutralFactor> factors = new ArrayList<>();
    for (BitSet signals : graph.components()) {
      LoopMatrix matrix = new LoopMatrix(graph, signals);
      DifferencePart difference = new DifferencePart(matrix, budget);
      double bound = difference.strongBound();
      if (bound > Double.NEGATIVE_INFINITY) {
        double margin = NeutralFactor.margin(bound, difference.span());
        strongBound = Math.max(strongBound, bound);
        nearBound = Math.max(nearBound, bound + 2 * margin);
        highest = Math.max(highest, bound + difference.confirm(bound, margin));
      }
      if (matrix.integrated() > 0 || difference.exactBound() > Double.NEGATIVE_INFINITY) {
        factors.add(new NeutralFactor(matrix, difference, budget));
      }
    }
    excess = highest > strongBound ? highest - strongBound : 0;
    return factors;
  }

  private void track(List<NeutralFactor> factors) {
    if (trackers.length != factors.size()) {
      trackers = factors.stream().map(RootTracker::new).toArray(RootTracker[]::new);
    }
    IntStream.range(0, trackers.length).forEach(i -> trackers[i].switchTo(factors.get(i)));
  }

  private Spectrum assemble(int count, Eigenvectors vectors) {
    Spectrum counted = assembler.join(trackers, count, vectors);
    boolean enough = counted.status().hasValue() && counted.reason() != Reason.HALF_PLANE;
    if (enough) {
      return counted.withStrongBound(strongBound, excess);
    }
    double bound = Arrays.stream(trackers).mapToDouble(RootTracker::bound).max().orElseThrow();
    if (bound > nearBound) {
      return beyondChains(counted, bound, count, vectors);
    }
    List<Root> roots = new ArrayList<>(counted.roots());
    for (KnownRoot root : uncounted(bound, count)) {
      if (root.re() > strongBound || roots.stream().mapToInt(Root::multiplicity).sum() < count) {
        addPair(roots, root);
      }
    }
    // A chain is no fault of a point in a map, which asks only for the leading real part.
    String note =
        count == 1
            ? ""
            : "The count ends at Re s = %s, next to a chain of infinitely many roots; further left, only some of low frequency are listed."
                .formatted(Numbers.rounded(bound, 3));
    return Spectrum.nearStrongBound(roots, bound, strongBound, excess, note, vectors);
  }

  /** A kernel in a difference equation ends the count right of any chain. */
  private Spectrum beyondChains(Spectrum counted, double bound, int count, Eigenvectors vectors) {
    if (counted.status().hasValue()) {
      return counted.roots().isEmpty() ? counted : counted.withStrongBound(strongBound, excess);
    }
    List<Root> roots = new ArrayList<>();
    uncounted(bound, count).stream()
        .filter(root -> root.re() > root.error())
        .forEach(root -> addPair(roots, root));
    return roots.isEmpty()
        ? withoutRoots(counted.reason(), counted.note())
        : Spectrum.converged(roots, bound, counted.reason(), counted.note(), vectors)
            .withStrongBound(strongBound, excess);
  }

  private static void addPair(List<Root> roots, KnownRoot root) {
    roots.add(new Root(root.re(), root.im(), root.multiplicity(), root.error()));
    if (root.im() != 0) {
      roots.add(new Root(root.re(), -root.im(), root.multiplicity(), root.error()));
    }
  }

  /** Returns roots left of a bound, by ascending frequency. */
  private List<KnownRoot> uncounted(double bound, int count) {
    List<KnownRoot> roots = new ArrayList<>();
    for (RootTracker tracker : trackers) {
      roots.addAll(tracker.roots());
      NeutralFactor factor = (NeutralFactor) tracker.factor();
      if (factor.floor() > Double.NEGATIVE_INFINITY) {
        roots.addAll(ChainRoots.beyond(tracker, factor, LEAST_CHAIN_ROOTS + count / 2));
      }
    }
    roots.removeIf(root -> root.re() > bound);
    roots.sort(Comparator.comparingDouble(KnownRoot::im));
    return roots;
  }

  /** Next to a root, the inverse is a large multiple of its vector times another. */
  private static Optional<Eigenvector> vector(LinearLoop loop, Root root) {
    int states = loop.states();
    LoopMatrix matrix = LoopMatrix.of(loop);
    Resolvent inverse = new Resolvent(matrix, new Budget(Double.POSITIVE_INFINITY, () -> {}));
    inverse.evaluate(root.re() + root.error(), root.im());
    int column =
        IntStream.range(0, matrix.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    j ->
                        inverse.size(j, j)
                            * (j < matrix.integrated()
                                ? Math.hypot(root.re(), root.im()) + root.error()
                                : 1)))
            .orElseThrow();
    return Eigenvector.of(
        IntStream.range(0, states).mapToDouble(i -> inverse.re(i, column)).toArray(),
        IntStream.range(0, states).mapToDouble(i -> inverse.im(i, column)).toArray());
  }
}
