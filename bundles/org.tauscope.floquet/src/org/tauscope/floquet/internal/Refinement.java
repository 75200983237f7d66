package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Numbers;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/**
 * Repeats the search on finer meshes until two in a row agree. What they differ by gives the error
 * estimate.
 */
final class Refinement {
  private static final int MOST_LEVELS = 18;

  /** The error is taken as this many times the last change. */
  private static final double SAFETY = 3;

  /** What the searches and rounding leave of the logarithm of a multiplier. */
  private static final double RESIDUE = 3e-10;

  /** The relative error of the discrete operator; a near-double multiplier magnifies it. */
  private static final double ROUNDING = 3e-13;

  /** A leader with a closer neighbour than this is sought afresh, so that both are seen again. */
  private static final double ISOLATED = 1e-4;

  private final Problem problem;
  private final Accuracy accuracy;
  private final Projections projections;
  private final Budget budget;
  private final int count;
  private final SplittableRandom random = new SplittableRandom(1);
  private List<Multiplier> coarser = List.of();
  private List<Double> coarserChanges = List.of();
  private List<Root> best = List.of();
  private @Nullable Shape guide;
  private double leadingError;
  private int emptyLevels;
  private int fruitlessLevels;
  private int levelsWithoutGain;
  private int level;

  Refinement(Problem problem, Projections projections, Budget budget, int count) {
    this.projections = projections;
    this.problem = problem;
    this.budget = budget;
    this.count = count;
    accuracy = problem.accuracy();
  }

  Spectrum solve(int firstLevel) {
    String reason = problem.excuse();
    try {
      level = firstLevel;
      while (!refine(new Mesh(problem, level, budget)) && level < MOST_LEVELS) {
        level++;
      }
    } catch (Unconfirmed limit) {
      reason = limit.reason();
    }
    return best.isEmpty() && emptyLevels < 2 ? Spectrum.failed(reason) : spectrum();
  }

  /** Returns the level at which a similar system had best begin. */
  int advisedLevel() {
    int spare = (int) Math.min(2, Math.max(0, Math.log10(accuracy.goal() / leadingError)));
    return best.isEmpty() ? 0 : Math.max(0, level - accuracy.meshes() + 1 - spare);
  }

  /** Searches one more mesh, and returns whether that settles the matter. */
  private boolean refine(Mesh mesh) {
    Monodromy monodromy = new Monodromy(problem, mesh, projections, budget);
    double span = monodromy.span();
    Search search = search(monodromy, mesh);
    boolean empty = search.ceiling() < bound() * span && problem.isResolved(mesh, bound());
    emptyLevels = empty ? emptyLevels + 1 : 0;
    List<Multiplier> wanted = wanted(search.multipliers(), problem.tailBound() * span);
    fruitlessLevels = wanted.isEmpty() ? fruitlessLevels + 1 : 0;
    List<Double> errors = errors(wanted, span);
    coarser = search.multipliers();
    int accepted = 0;
    int reached = 0;
    for (; accepted < wanted.size(); accepted++) {
      double re = wanted.get(accepted).growth() / span;
      double relative = errors.get(accepted) / Math.max(problem.unit(), Math.abs(re));
      leadingError = accepted == 0 ? relative : leadingError;
      if (!(relative <= accuracy.acceptable()) || !problem.isResolved(mesh, re)) {
        break;
      }
      reached += relative <= accuracy.goal() && reached == accepted ? 1 : 0;
      errors.set(accepted, errors.get(accepted) + doubling(wanted.get(accepted)) / span);
    }
    levelsWithoutGain = reached > 0 && accepted <= size(best) ? levelsWithoutGain + 1 : 0;
    if (accepted > 0) {
      best = new Exponents(monodromy, search, budget).of(wanted.subList(0, accepted), errors);
    } else if (!wanted.isEmpty()) {
      // The finer mesh contradicts whatever two coarser ones agreed on.
      best = List.of();
    }
    if (accepted == 0) {
      return emptyLevels >= (wanted.isEmpty() ? 2 : 8) || fruitlessLevels >= (count == 1 ? 4 : 2);
    }
    boolean decided = Math.abs(best.get(0).re()) > best.get(0).error();
    boolean enough = reached > 0 || (accuracy == Accuracy.FRACTAL && decided);
    return reached == wanted.size() || levelsWithoutGain >= 4 || (enough && budget.isWorn());
  }

  /** Only a mesh that resolves every rival of its leader may pass that leader on as a start. */
  private Search search(Monodromy monodromy, Mesh mesh) {
    double least = bound() * monodromy.span();
    if (count > 1) {
      return new SubspaceIteration(monodromy, budget, random, count, least);
    }
    Arnoldi search = Arnoldi.search(monodromy, budget, random, least, guide);
    List<Multiplier> found = search.multipliers();
    boolean trusted =
        !found.isEmpty()
            && gap(found.get(0), found) > ISOLATED
            && problem.isResolved(mesh, found.get(0).growth() / monodromy.span());
    guide = trusted ? new Shape(monodromy, search.leader()) : null;
    return search;
  }

  /** Returns the multipliers asked for, with any that tie with the last; or the leader alone. */
  private List<Multiplier> wanted(List<Multiplier> found, double least) {
    int size = Math.min(count, found.size());
    while (count > 1 && size < found.size() && found.get(size).tiesWith(found.get(size - 1))) {
      size++;
    }
    return found.subList(0, size).stream().filter(m -> m.growth() > least).toList();
  }

  private List<Double> errors(List<Multiplier> wanted, double span) {
    List<Multiplier> unmatched = new ArrayList<>(coarser);
    List<Double> changes = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    for (int k = 0; k < wanted.size(); k++) {
      Multiplier multiplier = wanted.get(k);
      // Its rank counts too: the coarser mesh must not have had another one further right.
      double rank =
          k < coarser.size() ? Math.abs(coarser.get(k).growth() - multiplier.growth()) : 0;
      double change = Math.max(rank, multiplier.takeNearest(unmatched));
      double before = k < coarserChanges.size() ? coarserChanges.get(k) : Double.POSITIVE_INFINITY;
      double doubt =
          Double.isFinite(before) || accuracy.meshes() > 2 ? accuracy.contraction() * before : 0;
      changes.add(change);
      errors.add(
          (SAFETY * Math.max(change, doubt) + RESIDUE + 1e-14 * Math.abs(multiplier.growth()))
              / span);
    }
    coarserChanges = changes;
    return errors;
  }

  /** Returns how far rounding may have moved a multiplier that has a close neighbour. */
  private double doubling(Multiplier multiplier) {
    double gap = gap(multiplier, coarser);
    return Math.min(gap, ROUNDING / gap);
  }

  private static double gap(Multiplier multiplier, List<Multiplier> all) {
    List<Multiplier> others = new ArrayList<>(all);
    others.remove(multiplier);
    return multiplier.takeNearest(others);
  }

  private static int size(List<Root> roots) {
    return roots.stream().mapToInt(Root::multiplicity).sum();
  }

  private double bound() {
    return Math.max(problem.tailBound(), problem.echoBound());
  }

  private Spectrum spectrum() {
    if (best.isEmpty()) {
      String cause =
          bound() == problem.echoBound()
              ? "a line's memory piles them up."
              : "a delay without an end hides them.";
      return Spectrum.of(
          best,
          bound(),
          "No Floquet exponent lies right of "
              + Numbers.brief(bound())
              + ". Further left, "
              + cause);
    }
    double last = best.stream().mapToDouble(Root::re).min().orElseThrow();
    List<String> notes = new ArrayList<>();
    if (size(best) < count) {
      boolean all =
          problem.equations().lookbacks().isEmpty() && size(best) == problem.equations().size();
      notes.add(
          all
              ? "Without a delay there are no more Floquet exponents than states."
              : "Further Floquet exponents, left of "
                  + Numbers.brief(last)
                  + ", could not be confirmed.");
    }
    if (leadingError > 10 * accuracy.goal()) {
      notes.add(
          "The leading Floquet exponent is accurate only to "
              + Numbers.rounded(best.get(0).error(), 1)
              + (accuracy == Accuracy.FRACTAL
                  ? ", since memory makes the force of a fast-moving delay rough."
                  : "."));
    }
    return Spectrum.of(best, Math.max(last, bound()), String.join(" ", notes));
  }
}
