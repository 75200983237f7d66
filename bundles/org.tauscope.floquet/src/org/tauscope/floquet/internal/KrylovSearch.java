package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Modulus;
import org.tauscope.numerics.linear.Vectors;

/**
 * The search for long histories. Each round of {@link Arnoldi}'s method runs with the multipliers
 * found so far projected out. It either finds more, the copies of a multiple one among them, or
 * shows from a random start that there are no more. The first round may start from a neighbouring
 * system's vectors.
 */
final class KrylovSearch implements MultiplierSearch {
  private static final int MOST_STEPS = 400;

  /** After so many steps a round returns what has converged, though more was wanted. */
  private static final int PATIENT_STEPS = 60;

  /** Where exponents pile up, more steps than these seldom bring another. */
  private static final int STEPS_NEAR_A_PILE = 150;

  /**
   * Up to here the cheap estimate of the residual decides when the Ritz values are worth having.
   */
  private static final int ESTIMATED_STEPS = 30;

  private static final double CONVERGED = 1e-9;

  /** The left vectors only weigh errors, and need fewer digits. */
  private static final double LEFT_CONVERGED = 1e-5;

  /** A value of this share of the one before it is taken along if it has converged. */
  private static final double TIE = 0.98;

  /** A value that is this near to a found one may not have shown itself yet. */
  private static final double UNSEEN_GAP = 1e-2;

  private static final double SAME_VALUE = 1e-3;
  private static final double INVARIANT = 1e-3;
  private static final int MOST_ALIASES = 8;
  private static final int LEFT_ATTEMPTS = 3;

  /** A cluster of the sweep's eigenvalues, whose centre is exp(logScale) (re + i im). */
  private record Candidate(
      List<double[]> right, double re, double im, double gap, double logScale) {}

  private final Monodromy monodromy;
  private final Budget budget;
  private final SplittableRandom random;
  private final boolean piled;
  private final double span;
  private final double limit;
  private final List<InvariantSubspace> pending = new ArrayList<>();
  private final double @Nullable [] leftGuess;
  private double @Nullable [] rightGuess;
  private double ceiling = Double.POSITIVE_INFINITY;

  private double furthestSeen = Double.POSITIVE_INFINITY;
  private boolean finished;

  /**
   * Prepares the search.
   *
   * @param neighbour may suggest the leading vectors
   * @param piled whether a memory or an endless delay piles up exponents
   * @param allowance the work after which it gives up
   */
  KrylovSearch(
      Monodromy monodromy,
      Neighbour neighbour,
      boolean piled,
      double allowance,
      SplittableRandom random,
      Budget budget) {
    limit = budget.spent() + allowance;
    this.monodromy = monodromy;
    this.piled = piled;
    this.random = random;
    this.budget = budget;
    rightGuess = neighbour.right.next(monodromy.dimension());
    leftGuess = neighbour.left.next(monodromy.dimension());
    span = monodromy.periodsPerSweep() * monodromy.mesh().period();
    budget.expect(30 * monodromy.work(monodromy.periodsPerSweep()));
  }

  @Override
  public List<InvariantSubspace> next(int wanted, double line) {
    if (finished) {
      return List.of();
    }
    monodromy.deflate(pending);
    pending.clear();
    List<Candidate> candidates =
        rightGuess == null ? List.of() : round(rightGuess, false, 1, line * span);
    boolean guided = !candidates.isEmpty();
    rightGuess = null;
    candidates = guided ? candidates : round(gaussian(), true, wanted, line * span);
    if (!candidates.isEmpty()) {
      complete(candidates, guided ? leftGuess : null);
    }
    finished = pending.isEmpty() || budget.spent() > limit;
    return List.copyOf(pending);
  }

  private double[] gaussian() {
    double[] history = new double[monodromy.dimension()];
    for (int k = 0; k < history.length; k++) {
      history[k] = random.nextGaussian();
    }
    return history;
  }

  /** Returns converged clusters outside a circle; if none, it has tried to lower the ceiling. */
  private List<Candidate> round(double[] start, boolean isRandom, int wanted, double logRadius) {
    Arnoldi arnoldi = new Arnoldi(monodromy, false, start, budget);
    int most = !isRandom ? PATIENT_STEPS : piled ? STEPS_NEAR_A_PILE : MOST_STEPS;
    for (int due = 1; ; ) {
      arnoldi.step();
      int steps = arnoldi.steps();
      boolean last = steps == most || arnoldi.hasEnded() || budget.spent() > limit;
      double size = Math.max(logRadius, arnoldi.firstGrowth());
      boolean promising =
          steps >= ESTIMATED_STEPS
              || (isRandom && arnoldi.mayClear(logRadius))
              || arnoldi.logResidual(size) < Math.log(CONVERGED);
      if (!last && !(promising && steps >= due)) {
        continue;
      }
      due = steps + 1 + steps / 8;
      MatrixSpectrum values = arnoldi.ritzValues();
      if (isRandom && arnoldi.clears(values, logRadius)) {
        ceiling = withNoise(logRadius / span);
        furthestSeen = ceiling;

        return List.of();
      }
      List<Candidate> candidates = converged(arnoldi, values, wanted, logRadius, last);
      if (!candidates.isEmpty() || (!isRandom && values.growth(0) <= logRadius)) {
        return candidates;
      }
      if (last) {
        if (isRandom) {
          giveUp(arnoldi, values);
        }
        return List.of();
      }
    }
  }

  /** Returns the leading clusters if enough of them have converged. */
  private List<Candidate> converged(
      Arnoldi arnoldi, MatrixSpectrum values, int wanted, double logRadius, boolean last) {
    List<MatrixSpectrum.EigenvalueCluster> clusters = new ArrayList<>();
    BitSet taken = new BitSet();
    boolean enough = true;
    for (int rank = 0; rank < values.size(); rank = taken.nextClearBit(rank)) {
      boolean tied = rank > 0 && values.modulus(rank) > TIE * values.modulus(rank - 1);
      if (!(values.growth(rank) > logRadius && values.modulus(rank) > 1e-4 * values.modulus(0))
          || (taken.cardinality() >= wanted && !tied)) {
        break;
      }
      MatrixSpectrum.EigenvalueCluster cluster = values.cluster(rank);
      if (cluster.members().intersects(taken)
          || !hasConverged(arnoldi, values, cluster, CONVERGED)) {
        enough = last || arnoldi.steps() >= PATIENT_STEPS || taken.cardinality() >= wanted;
        break;
      }
      clusters.add(cluster);
      taken.or(cluster.members());
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; enough && k < clusters.size(); k++) {
      MatrixSpectrum.EigenvalueCluster cluster = clusters.get(k);
      List<double[]> right = closed(arnoldi.histories(values, cluster), false);
      candidates.add(
          new Candidate(
              right, cluster.re(), cluster.im(), cluster.relativeGap(), values.logScale()));
    }
    return candidates;
  }

  private static boolean hasConverged(
      Arnoldi arnoldi,
      MatrixSpectrum values,
      MatrixSpectrum.EigenvalueCluster cluster,
      double tolerance) {
    BitSet members = cluster.members();
    for (int rank = members.nextSetBit(0); rank >= 0; rank = members.nextSetBit(rank + 1)) {
      if (values.im(rank) >= 0 && !(arnoldi.residual(values, rank) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  private double withNoise(double re) {
    double period = monodromy.mesh().period();
    double noise = monodromy.logNoise(new double[0]);
    return (Math.max(noise, re * period) + Math.log1p(Math.exp(-Math.abs(noise - re * period))))
        / period;
  }

  /** Finds the smallest circle that the steps so far have cleared. */
  private void giveUp(Arnoldi arnoldi, MatrixSpectrum values) {
    double top = Math.max(values.growth(0), values.logScale() - 30);
    double excess = 1e-3;
    while (excess < 100 && !arnoldi.clears(values, top + excess)) {
      excess *= 1.3;
    }
    ceiling = excess < 100 ? Math.min(ceiling, withNoise((top + excess) / span)) : ceiling;
    furthestSeen = Math.min(ceiling, (top + Math.log1p(arnoldi.residual(values, 0))) / span);
  }

  /**
   * Multipliers that differ may have one power, so a sweep's vector may mix several of a period.
   */
  private List<double[]> closed(List<double[]> histories, boolean transposed) {
    int most = histories.size() + MOST_ALIASES;
    boolean open = monodromy.periodsPerSweep() > 1;
    while (open && histories.size() < most) {
      double[] image = histories.get(histories.size() - 1).clone();
      monodromy.carry(image, 1, transposed, null);
      open = Vectors.orthonormalise(image, histories)[histories.size()] > INVARIANT;
      if (open) {
        histories.add(image);
      }
    }
    return histories;
  }

  /** Finds the left vectors of some candidates, and adds their subspaces to the pending ones. */
  private void complete(List<Candidate> candidates, double @Nullable [] guess) {
    List<List<double[]>> lefts = new ArrayList<>();
    double[] start = new double[monodromy.dimension()];
    for (Candidate candidate : candidates) {
      lefts.add(new ArrayList<>());
      Vectors.addMultiple(start, 1, candidate.right().get(0));
    }
    start = guess == null ? start : guess;
    boolean lacking = true;
    for (int attempt = 0; lacking && attempt < LEFT_ATTEMPTS; attempt++) {
      addLeft(candidates, lefts, attempt == 0 ? start : gaussian());
      lacking = false;
      for (int k = 0; k < candidates.size(); k++) {
        // One start shows only one copy of a multiple value; it cannot mend one that did not
        // converge.
        int size = lefts.get(k).size();
        lacking |= size > 0 && size < candidates.get(k).right().size();
      }
    }
    for (int k = 0; k < candidates.size(); k++) {
      Projector vectors = Projector.of(candidates.get(k).right(), lefts.get(k));
      double gap = Math.min(candidates.get(k).gap(), UNSEEN_GAP) / monodromy.periodsPerSweep();
      InvariantSubspace subspace =
          vectors == null ? null : new InvariantSubspace(monodromy, vectors, gap, budget);
      if (subspace != null && !subspace.exponents().isEmpty()) {
        pending.add(subspace);
      }
    }
  }

  private void addLeft(List<Candidate> candidates, List<List<double[]>> lefts, double[] start) {
    Arnoldi arnoldi = new Arnoldi(monodromy, true, start, budget);
    Candidate smallest = candidates.get(candidates.size() - 1);
    double size = smallest.logScale() + Math.log(Modulus.of(smallest.re(), smallest.im()));
    BitSet done = new BitSet();
    for (int due = 1; done.cardinality() < candidates.size(); ) {
      arnoldi.step();
      int steps = arnoldi.steps();
      boolean last = steps == MOST_STEPS || arnoldi.hasEnded();
      boolean promising =
          steps >= ESTIMATED_STEPS || arnoldi.logResidual(size) < Math.log(LEFT_CONVERGED);
      if (last || (promising && steps >= due)) {
        due = steps + 1 + steps / 8;
        MatrixSpectrum values = arnoldi.ritzValues();
        for (int k = done.nextClearBit(0); k < candidates.size(); k = done.nextClearBit(k + 1)) {
          done.set(k, match(arnoldi, values, candidates.get(k), lefts.get(k)) || last);
        }
      }
    }
  }

  /** Adds the left vectors of a candidate if they have converged, and returns whether they have. */
  private boolean match(
      Arnoldi arnoldi, MatrixSpectrum values, Candidate candidate, List<double[]> left) {
    double factor = Math.exp(candidate.logScale() - values.logScale());
    double re = factor * candidate.re();
    double im = factor * candidate.im();
    int nearest = 0;
    for (int rank = 1; rank < values.size(); rank++) {
      nearest = values.distance(rank, re, im) < values.distance(nearest, re, im) ? rank : nearest;
    }
    MatrixSpectrum.EigenvalueCluster cluster = values.cluster(nearest);
    if (!(values.distance(nearest, re, im) <= SAME_VALUE * values.modulus(nearest))
        || !hasConverged(arnoldi, values, cluster, LEFT_CONVERGED)) {
      return false;
    }
    for (double[] history : closed(arnoldi.histories(values, cluster), true)) {
      if (Vectors.orthonormalise(history, left)[left.size()] > INVARIANT) {
        left.add(history);
      }
    }
    return true;
  }

  @Override
  public double ceiling() {
    return ceiling;
  }

  @Override
  public double furthestSeen() {
    return furthestSeen;
  }
}
