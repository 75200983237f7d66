package org.tauscope.solvers.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tauscope.solvers.internal.factor.CountCertificate;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.LogSlopePeaks;

/**
 * Moves a vertical line until the roots counted right of it are exactly the known ones, and enough.
 *
 * <p>Where a count shows more roots than are known, Newton's method starts from the line. If it
 * misses them, bisection brings the line ever closer to a missing root, until it cannot.
 */
final class CountingLineSearch {
  private record Count(double line, int roots, @Nullable CountCertificate certificate) {}

  private static final int ROUNDS = 200;

  /** After this many lines in a row without a count, rounding is taken to bar the way. */
  private static final int MOST_UNDECIDED = 16;

  /** Right of this real part, all roots are known. */
  double bound;

  /** The count that showed so. */
  @Nullable CountCertificate certificate;

  /** The most roots that any count showed to be missing. */
  int mostMissing;

  private final Factor factor;
  private final NewtonIteration newton;
  private final RootSet known;
  private final LogSlopePeaks peaks;
  private final int wanted;
  private final double gap;

  /** The counts that found more roots than are known, the rightmost line on top. */
  private final Deque<Count> unexplained = new ArrayDeque<>();

  private double limit = Double.NEGATIVE_INFINITY;

  /** Prepares a search whose line keeps about {@code gap} from the last wanted root. */
  CountingLineSearch(
      NewtonIteration newton, RootSet known, LogSlopePeaks peaks, int wanted, double gap) {
    this.factor = newton.factor();
    this.newton = newton;
    this.known = known;
    this.peaks = peaks;
    this.wanted = wanted;
    this.gap = gap;
  }

  /**
   * Returns whether the roots right of {@link #bound} are confirmed. They are fewer than wanted
   * only at the {@link SearchLimit}, where rounding hides the rest, or if the bound has passed
   * {@code enough}.
   *
   * @param trusted a line that was cheap to count for the last system, or NaN
   * @param enough no root left of this is wanted
   */
  boolean run(double trusted, double enough) {
    bound = Double.POSITIVE_INFINITY;
    boolean undecided = false;
    int undecidedInARow = 0;
    double stepAllowance = 1;
    for (int round = 0; round < ROUNDS + 2 * wanted; round++) {
      if (known.countRightOf(bound) >= wanted || bound <= limit || bound < enough) {
        return true;
      }
      double line = nextLine(round, round == 0 ? trusted : Double.NaN);
      line = undecided ? nudged(line, round) : line;
      if (!(line < bound)) {
        return false;
      }
      int counted = factor.countRightOf(line, peaks, stepAllowance);
      int found = known.countRightOf(line);
      undecided = counted == Factor.UNDECIDED || found < 0;
      if (!undecided && counted < found) {
        return false;
      }
      undecidedInARow = undecided ? undecidedInARow + 1 : 0;
      if (undecidedInARow > MOST_UNDECIDED && (bound < 0 || known.countRightOf(bound) > 0)) {
        return true;
      }
      if (undecided) {
        stepAllowance *= 3;
      } else {
        unexplained.push(new Count(line, counted, factor.lastCertificate()));
      }
      if (undecided || counted > found) {
        findMissing(line, counted, Math.max(0, counted - found));
      }
      settle();
    }
    return false;
  }

  /** Moves a line a little to the right, by another amount in each round. */
  private double nudged(double line, int round) {
    double moved = line + (Math.min(bound, line + gap) - line) * (round * 0.618 % 0.5);
    limit = line == limit ? moved : limit;
    return moved;
  }

  private void findMissing(double line, int counted, int missing) {
    mostMissing = Math.max(mostMissing, missing);
    double bracket = Double.isFinite(bound) ? bound - line : 0;
    newton.keepRightOf(line - 4 * factor.unit() - bracket);
    new MissingRootSearch(newton, known)
        .along(line, peaks, counted, 6 + 2 * Math.min(wanted, missing));
  }

  private void settle() {
    while (!unexplained.isEmpty()
        && known.countRightOf(unexplained.getFirst().line()) == unexplained.getFirst().roots()) {
      Count explained = unexplained.pop();
      bound = explained.line();
      certificate = explained.certificate();
    }
  }

  private double nextLine(int round, double trusted) {
    double target = lineBelowWanted();
    if (Math.abs(target - trusted) < 2 * factor.unit() && SearchLimit.allows(factor, target)) {
      return target;
    }
    bound = Double.isFinite(bound) ? bound : factor.rightLimit();
    if (!unexplained.isEmpty()) {
      double crowded = unexplained.getFirst().line();
      if (target > crowded && target < bound && round % 3 != 2) {
        return target;
      }
      double low = target > crowded && target < bound ? target : crowded;
      return known.lineWithin(low + 0.3 * (bound - low), low + 0.61 * (bound - low));
    }
    double line = furthestAffordable(target < bound ? target : Double.NaN);
    if (SearchLimit.allows(factor, line)) {
      return line;
    }
    limit = Math.max(limit, Math.min(SearchLimit.of(factor), Math.nextDown(bound)));
    return limit;
  }

  /**
   * Returns a line in a wide gap below the wanted roots, with few more above it; NaN if too few.
   */
  private double lineBelowWanted() {
    double best = Double.NaN;
    double bestScore = 0;
    int first = known.indexReaching(wanted);
    for (int i = first; i < known.roots.size(); i++) {
      KnownRoot above = known.roots.get(i);
      double upper = above.re - above.error;
      double room = Math.max(gap, 8 * above.error);
      if (i + 1 < known.roots.size()) {
        KnownRoot below = known.roots.get(i + 1);
        room = Math.min(room, (upper - below.re - below.error) / 2);
      }
      double score = room / (1 + 3.0 * (i - first) * (i - first));
      if (score > bestScore) {
        bestScore = score;
        best = upper - room;
      }
    }
    return best;
  }

  /** Roots multiply exponentially to the left, so each line may cost only a few times the last. */
  private double furthestAffordable(double target) {
    double affordable = 3 * factor.effort(bound) + 30;
    if (!Double.isNaN(target) && factor.effort(target) <= affordable) {
      return target;
    }
    double step = bound > 0 ? bound + 0.37 * factor.unit() : factor.unit() - 2 * bound;
    step = Double.isNaN(target) ? step : Math.min(step, bound - target);
    while (!(factor.effort(bound - step) <= affordable)) {
      if (!SearchLimit.allows(factor, bound - step)
          && factor.effort(SearchLimit.of(factor)) <= affordable) {
        return bound - step;
      }
      step /= 2;
    }
    return known.lineWithin(bound - step, bound - 0.9 * step);
  }
}
