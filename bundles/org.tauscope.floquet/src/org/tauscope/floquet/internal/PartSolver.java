package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;

/**
 * Finds the rightmost exponents of equations that do not split. Each pass searches one mesh. The
 * next moves the counting line if the exponents lie left of it, or refines where their errors
 * arise.
 */
final class PartSolver {
  private static final int MOST_PASSES = 60;

  /**
   * An exponent that the mesh puts a little left of the last wanted one may truly lie right of it.
   * So all are examined down to this many units, this share of the fastest rate, and this multiple
   * of the last one's error further left, and as far again beyond the bound that is reported.
   */
  private static final double MARGIN_IN_UNITS = 1e-3;

  private static final double MARGIN_IN_RATES = 1e-6;
  private static final double MARGIN_IN_ERRORS = 30;

  /** A new counting line leaves so many units of room for the exponents to move. */
  private static final double ROOM = 0.1;

  /** Errors that arise all over the mesh are met by making it finer by this factor. */
  private static final double DENSER = 1.3;

  private static final double DENSER_IF_ROUGH = 1.5;
  private static final double DENSEST = 4;

  /** After an error of this share of the goal, the next system starts with a coarser mesh. */
  private static final double AMPLE = 0.04;

  /** It is coarser by this factor, or made anew if it was refined locally so many systems ago. */
  private static final int LEAST_AGE = 10;

  private static final double RELAXATION = 1.03;

  /** An error of so many times the goal gets a note. */
  private static final double NOTABLE = 10;

  /** With more exponents than these within the margin, they crowd too densely to be counted. */
  private static final int MOST_RIVALS = 24;

  /** The logarithm of a decay that one exponential follows with digits to spare. */
  private static final double SAFE_DECAY = 5;

  private static final int LARGEST_DENSE = 500;

  private final PeriodicEquations equations;
  private final Neighbour neighbour;
  private final DelayProjections projections;
  private final SplittableRandom random;
  private final Budget budget;
  private final int count;
  private final RateBounds bounds;
  private final MeshCorners corners;
  private final Tolerances tolerances;
  private final double rate;

  /** Left of this real part a memory or an endless delay bars the search. */
  private final double barrier;

  /** No exponent left of this real part is sought. */
  private final double floor;

  /** Gives the errors where memory in a moving delay makes solutions rough; otherwise null. */
  private final @Nullable MeshDifferences differences;

  private final double spentBefore;
  private CountingLine line;
  private double density;
  private boolean refinedLocally;
  private boolean allEchoes = true;

  /** Whether Arnoldi's method has fallen short, and the mesh on which it has. */
  private boolean slowToConverge;

  private @Nullable PeriodicMesh denseMesh;

  /**
   * Whether the last pass left its count unfinished, and whether rounding spoilt a wanted exponent.
   */
  private boolean abandoned;

  private boolean rounded;
  private @Nullable PartSpectrum best;

  /**
   * Prepares the search.
   *
   * @param outerFloor other parts have enough exponents right of this real part
   */
  PartSolver(
      PeriodicEquations equations,
      int count,
      double outerFloor,
      Neighbour neighbour,
      DelayProjections projections,
      SplittableRandom random,
      Budget budget) {
    this.equations = equations;
    this.count = count;
    this.neighbour = neighbour;
    this.projections = projections;
    this.random = random;
    this.budget = budget;
    spentBefore = budget.spent();
    bounds = new RateBounds(equations, budget);
    MeshCorners known = neighbour.corners;
    corners = known != null && known.suit(equations) ? known : new MeshCorners(equations);
    boolean rough = equations.hasMovingMemory();
    neighbour.mesh = corners == known && !rough ? neighbour.mesh : null;
    differences = rough ? new MeshDifferences(equations.period()) : null;
    CountingLine axis = new CountingLine(equations, bounds, 0);
    rate = axis.meanRate();
    tolerances = Tolerances.of(equations, rate + bounds.meanDecay(), rough || corners.spread());
    barrier = Math.max(bounds.pileBound(), bounds.tailBound());
    floor = Math.max(barrier, outerFloor - (MARGIN_IN_UNITS * tolerances.unit()));
    line = axis.towards(Math.max(floor, neighbour.line));
    density = rough ? 1 : neighbour.density;
  }

  /** Returns the exponents, or null if rounding leaves no verdict. */
  @Nullable PartSpectrum solve() {
    if (equations.order() == 0) {
      return new PartSpectrum(List.of(), barrier, true, limitAt(barrier), false, "");
    }
    search();
    if (best == null && !rounded && Bursts.effectOfLaterEchoes(equations, line.rates()) > 0) {
      allEchoes = false;
      search();
      best = best == null ? null : withLaterEchoes(best);
    }
    if (best == null && !rounded) {
      throw WorkLimits.reached(equations, rate);
    }
    return best;
  }

  private void search() {
    try {
      PeriodicMesh mesh = build();
      for (int pass = 0; pass < MOST_PASSES && mesh != null; pass++) {
        mesh = pass(mesh);
      }
    } catch (Budget.ExhaustedException limit) {
      rounded = false;
    }
  }

  /** Adds the echoes that no mesh has resolved to the errors; null if that leaves no verdict. */
  private @Nullable PartSpectrum withLaterEchoes(PartSpectrum spectrum) {
    neighbour.mesh = null;
    PartSpectrum wider =
        spectrum.widened(
            Bursts.effectOfLaterEchoes(equations, line.rates()),
            "memory repeats a short pulse too often for a mesh to follow");
    return wider.exponents().stream().allMatch(tolerances::confirms) ? wider : null;
  }

  /**
   * Returns a mesh for the counting line: the last one that was refined locally, if that will do.
   */
  private PeriodicMesh build() {
    PeriodicMesh kept = neighbour.mesh;
    refinedLocally =
        kept != null
            && kept.isAsFineAs(
                MeshBuilder.build(equations, bounds, corners, line.rates(), 1, allEchoes));
    return kept != null && refinedLocally
        ? kept
        : MeshBuilder.build(equations, bounds, corners, line.rates(), density, allEchoes);
  }

  /** Searches a mesh, and returns the next one; null if there is to be none. */
  private @Nullable PeriodicMesh pass(PeriodicMesh mesh) {
    Monodromy monodromy = new Monodromy(equations, mesh, bounds, line, projections, budget);
    boolean dense = mesh.equals(denseMesh) || isDenseCheaper(monodromy);
    MultiplierSearch search =
        dense
            ? new DenseSearch(monodromy, budget)
            : new KrylovSearch(
                monodromy,
                neighbour,
                Double.isFinite(barrier),
                krylovAllowance(monodromy),
                random,
                budget);
    List<Exponent> found = gather(search);
    double reached = boundFor(found);
    boolean resolved = line.serves(reached, refinedLocally ? 1 : density);
    List<Exponent> lacking = lacking(found);
    boolean crowded = found.size() >= count + MOST_RIVALS;
    boolean noisy =
        dense && !abandoned && !crowded && lacking.isEmpty() && search.ceiling() > reached;
    rounded = differences == null && (noisy || lacking.stream().anyMatch(e -> !isImprovable(e)));
    PartSpectrum spectrum = spectrum(found, search, reached, resolved ? reached : line.re());
    best = differences != null || supersedes(spectrum) ? spectrum : best;
    remember(mesh, found, reached);

    if (isGoodEnough(crowded)) {
      return null;
    }
    // The dense search balances the matrix, and needs no gap between the multipliers.
    boolean fellShort = rounded || (!abandoned && search.ceiling() > reached);
    if (!dense
        && fellShort
        && differences == null
        && denseWork(monodromy) < (hasExponents() ? WorkLimits.AMPLE_WORK : WorkLimits.MOST_WORK)) {
      slowToConverge = true;
      denseMesh = mesh;
      return mesh;
    }
    if (!abandoned && hasExponents() && search.ceiling() > Math.max(reached, line.re()) && !dense) {
      // Further left, or on a finer mesh, the count would be harder still.
      return null;
    }
    if (!resolved) {
      CountingLine next = line.towards(Math.max(floor, reached - ROOM * tolerances.unit()));
      if (next.re() < line.re()) {
        line = next;
        density *= differences == null ? 1 : DENSER_IF_ROUGH;
        return build();
      }
    }
    if (differences != null) {
      return lacking.isEmpty() ? null : denser(mesh, DENSER_IF_ROUGH);
    }
    lacking.removeIf(exponent -> !isImprovable(exponent));
    if (!lacking.isEmpty()) {
      return refined(mesh, lacking);
    }
    return spectrum != null && spectrum.exponents().size() >= Math.min(count, monodromy.dimension())
        ? null
        : withShorterExponentials(mesh);
  }

  /** Across one exponential, a decaying solution may be lost beside a growing one. */
  private @Nullable PeriodicMesh withShorterExponentials(PeriodicMesh mesh) {
    BitSet marked = new BitSet();
    for (int element = 0; element < mesh.size() && equations.delays().isEmpty(); element++) {
      int span = equations.spanAt(mesh.start(element) + mesh.width(element) / 2);
      double range = mesh.width(element) * bounds.fastestDecay(equations.spans().get(span));
      marked.set(element, mesh.terms(element) == PeriodicMesh.EXPONENTIAL && range > SAFE_DECAY);
    }
    return marked.isEmpty() ? null : mesh.refined(marked);
  }

  /** A half-plane does not replace exponents that lie beyond it. */
  private boolean supersedes(@Nullable PartSpectrum spectrum) {
    return spectrum != null
        && (best == null
            || best.exponents().isEmpty()
            || !spectrum.exponents().isEmpty()
            || spectrum.bound() < best.exponents().get(0).re());
  }

  private static double denseWork(Monodromy monodromy) {
    double n = monodromy.dimension();
    return n > LARGEST_DENSE ? Double.POSITIVE_INFINITY : n * (monodromy.work(1) + 12 * n * n);
  }

  private boolean isDenseCheaper(Monodromy monodromy) {
    double steps = 30 + 20.0 * count;
    double sweep = monodromy.work(monodromy.periodsPerSweep());
    return equations.delays().isEmpty()
        || denseWork(monodromy)
            < (slowToConverge ? 100 : 1)
                * steps
                * (sweep + steps * monodromy.dimension() + 10 * steps * steps);
  }

  /**
   * Arnoldi's method may take the work of a dense search, and less if it only adds to an answer.
   */
  private double krylovAllowance(Monodromy monodromy) {
    return Math.min(
        2 * denseWork(monodromy),
        hasExponents() ? 2 * WorkLimits.AMPLE_WORK : WorkLimits.MOST_WORK / 2);
  }

  private boolean hasExponents() {
    return best != null && !best.exponents().isEmpty();
  }

  /**
   * Collects exponents until the rest is counted out, or until it is plain that the mesh must
   * change.
   */
  private List<Exponent> gather(MultiplierSearch search) {
    List<Exponent> found = new ArrayList<>();
    abandoned = false;
    while (found.size() < count + MOST_RIVALS) {
      if (found.size() >= count && (differences != null || mustChangeMesh(found))) {
        abandoned = true;
        break;
      }
      List<InvariantSubspace> more =
          search.next(Math.max(1, count - found.size()), boundFor(found) - margin(found));
      boolean meaningless = false;
      for (InvariantSubspace subspace : more) {
        subspace.exponents().forEach(exponent -> found.add(tolerances.floored(exponent)));
        meaningless |= Double.isInfinite(subspace.exponents().get(0).error());
      }
      found.sort(Exponent.RIGHTMOST_FIRST);
      if (more.isEmpty() || (meaningless && differences == null)) {
        // Near a pile, a dense search would only merge that exponent with those of no meaning.
        abandoned =
            meaningless
                && search instanceof KrylovSearch
                && Double.isFinite(barrier)
                && mustChangeMesh(found);
        break;
      }
    }
    return differences == null ? found : differences.judge(found);
  }

  /** A costly pass is always brought to its end, so that it leaves an answer. */
  private boolean mustChangeMesh(List<Exponent> found) {
    if (budget.spent() - spentBefore > WorkLimits.AMPLE_WORK / 4) {
      return false;
    }
    for (Exponent exponent : lacking(found)) {
      if (isImprovable(exponent)) {
        return true;
      }
    }
    return false;
  }

  private double margin(List<Exponent> found) {
    double error = found.size() < count ? 0 : found.get(count - 1).error();
    return MARGIN_IN_UNITS * tolerances.unit()
        + MARGIN_IN_RATES * rate
        + Math.min(ROOM * tolerances.unit(), MARGIN_IN_ERRORS * error);
  }

  /** Returns the real part down to which the exponents are to be listed. */
  private double boundFor(List<Exponent> found) {
    return found.size() < count
        ? floor
        : Math.max(floor, found.get(count - 1).re() - margin(found));
  }

  /**
   * Returns the exponents that are or may be among the wanted ones, and whose errors are too large.
   */
  private List<Exponent> lacking(List<Exponent> found) {
    double last = found.size() < count ? floor : Math.max(floor, found.get(count - 1).re());
    List<Exponent> lacking = new ArrayList<>();
    for (Exponent exponent : found) {
      if (exponent.ceiling() >= last && !(tolerances.excess(exponent) <= 1)) {
        lacking.add(exponent);
      }
    }
    return lacking;
  }

  private static boolean isImprovable(Exponent exponent) {
    return exponent.subspace() != null && exponent.subspace().isImprovable();
  }

  private PeriodicMesh denser(PeriodicMesh mesh, double factor) {
    PeriodicMesh next = mesh;
    for (int attempt = 0; attempt < MOST_PASSES && next.equals(mesh); attempt++) {
      density *= factor;
      next = build();
    }
    return next;
  }

  private @Nullable PeriodicMesh refined(PeriodicMesh mesh, List<Exponent> lacking) {
    BitSet marked = ErrorMarking.of(mesh, lacking, tolerances);
    boolean everywhere = 2 * marked.cardinality() > mesh.size();
    if (everywhere
        && !refinedLocally
        && density * DENSER <= DENSEST
        && marked.stream().allMatch(element -> mesh.terms(element) != PeriodicMesh.EXPONENTIAL)) {
      density *= DENSER;
      PeriodicMesh next = build();
      if (!next.equals(mesh)) {
        return next;
      }
    }
    refinedLocally = true;
    PeriodicMesh next = mesh.refined(marked);
    return next.equals(mesh) ? null : next;
  }

  /**
   * Returns what a pass has shown, or null if that gives no verdict. Exponents right of all doubt
   * are counted. If there are none, those that have converged left of the counting line will do.
   *
   * @param reached the bound that was aimed at
   * @param resolved the real part right of which the mesh resolves all solutions
   */
  private @Nullable PartSpectrum spectrum(
      List<Exponent> found, MultiplierSearch search, double reached, double resolved) {
    double doubt = reached;
    double seen = reached;
    for (Exponent exponent : found) {
      if (!tolerances.confirms(exponent) || exponent.re() < reached) {
        doubt = Math.max(doubt, exponent.ceiling());
        seen = Math.max(seen, exponent.re());
      }
    }
    // The search has been asked for a margin beyond the bound, which must not come back as
    // rounding.
    double margin = margin(found) * (1 - 1e-6);
    double counted = Math.max(Math.max(doubt, resolved), search.ceiling() + margin);
    PartSpectrum spectrum = rightOf(found, counted, equations.isBounded() && differences == null);
    if (!spectrum.exponents().isEmpty() && (differences == null || found.size() < count)) {
      return spectrum;
    }
    // Where no count is tried, or the exponents crowd, those that the search has found first must
    // do.
    boolean searched = found.size() >= count + (differences != null ? 0 : MOST_RIVALS);
    PartSpectrum converged =
        rightOf(found, searched ? seen : Math.max(seen, search.furthestSeen()), false);
    // What the mesh does not resolve must not be able to turn the verdict.
    if (!converged.exponents().isEmpty()
        && (converged.exponents().get(0).re() > converged.exponents().get(0).error()
            || (resolved <= 0 && doubt < 0))) {
      return converged.downTo(count);
    }
    return counted <= floor || (counted < 0 && Double.isFinite(counted)) ? spectrum : null;
  }

  private PartSpectrum rightOf(List<Exponent> found, double bound, boolean counted) {
    List<Exponent> listed = new ArrayList<>();
    for (Exponent exponent : found) {
      if (exponent.re() >= bound && tolerances.confirms(exponent)) {
        listed.add(exponent);
      }
    }
    String shortfall = "";
    if (!listed.isEmpty() && tolerances.excess(listed.get(0)) > NOTABLE) {
      shortfall =
          differences != null
              ? "memory makes the force of a fast-moving delay rough"
              : isImprovable(listed.get(0))
                  ? "a finer mesh would take too much work"
                  : "it is so sensitive to rounding";
    }
    PartSpectrum.Limit limit = listed.size() >= count ? PartSpectrum.Limit.NONE : limitAt(bound);
    return new PartSpectrum(listed, bound, counted, limit, rounded, shortfall);
  }

  private PartSpectrum.Limit limitAt(double bound) {
    if (Double.isFinite(barrier) && bound < barrier / 2) {
      return barrier == bounds.tailBound()
          ? PartSpectrum.Limit.ENDLESS_DELAY
          : PartSpectrum.Limit.MEMORY;
    }
    return bound <= floor
        ? PartSpectrum.Limit.NONE
        : rounded ? PartSpectrum.Limit.ROUNDING : PartSpectrum.Limit.WORK;
  }

  /** Returns whether the answer so far is not worth improving, for what that would take. */
  private boolean isGoodEnough(boolean crowded) {
    double spent = (budget.spent() - spentBefore) / WorkLimits.AMPLE_WORK;
    if (best == null || best.exponents().isEmpty()) {
      return best != null && spent > (Double.isFinite(barrier) ? 1 : 5);
    }
    return (differences != null || best.shortfall().isEmpty())
        && (crowded || spent > (best.exponents().size() >= count ? 1 : 2));
  }

  private void remember(PeriodicMesh mesh, List<Exponent> found, double reached) {
    neighbour.corners = corners;
    neighbour.line = Double.isFinite(reached) ? reached - ROOM * tolerances.unit() : line.re();
    InvariantSubspace leader = found.isEmpty() ? null : found.get(0).subspace();
    if (leader == null || differences != null) {
      neighbour.right.clear();
      neighbour.left.clear();
    } else if (!abandoned) {
      neighbour.right.add(leader.vectors());
      neighbour.left.add(leader.vectors());
    }
    double excess = found.isEmpty() ? 1 : tolerances.excess(found.get(0));
    neighbour.age = mesh.equals(neighbour.mesh) ? neighbour.age + 1 : 0;
    neighbour.mesh = refinedLocally && (excess > AMPLE || neighbour.age < LEAST_AGE) ? mesh : null;
    boolean ample = excess < AMPLE && !refinedLocally;
    neighbour.density = Math.min(DENSEST, ample ? Math.max(1, density / RELAXATION) : density);
  }
}
