package org.tauscope.solvers.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.Patch;
import org.tauscope.solvers.internal.factor.Seeds;

/**
 * Moves a vertical line until the roots counted right of it are exactly the known ones, and enough.
 *
 * <p>Where a count shows more roots than are known, Newton's method starts from the line. If it
 * misses them, bisection brings the line ever closer to a missing root, until it cannot.
 */
final class LineSearch {
  private record Count(double line, int roots, @Nullable Patch patch) {}

  private static final int ROUNDS = 200;

  /** Right of this real part, all roots are known. */
  double clear;

  /** The count that showed so. */
  @Nullable Patch patch;

  /** The most roots that any count showed to be missing. */
  int surprise;

  private final Factor factor;
  private final Refiner refiner;
  private final RootSet known;
  private final Seeds seeds;
  private final int wanted;
  private final double gap;

  /** The counts that found more roots than are known, the rightmost line on top. */
  private final Deque<Count> unexplained = new ArrayDeque<>();

  private double floor = Double.NEGATIVE_INFINITY;

  /** Prepares a search whose line keeps about {@code gap} from the last wanted root. */
  LineSearch(Refiner refiner, RootSet known, Seeds seeds, int wanted, double gap) {
    this.factor = refiner.factor();
    this.refiner = refiner;
    this.known = known;
    this.seeds = seeds;
    this.wanted = wanted;
    this.gap = gap;
  }

  /**
   * Returns whether the roots right of {@link #clear} are confirmed. They are fewer than wanted
   * only at the {@link Floor}.
   *
   * @param trusted a line that was cheap to count for the last system, or NaN
   */
  boolean run(double trusted) {
    clear = Double.POSITIVE_INFINITY;
    boolean undecided = false;
    double patience = 1;
    for (int round = 0; round < ROUNDS + 2 * wanted; round++) {
      if (known.countRightOf(clear) >= wanted || clear <= floor) {
        return true;
      }
      double line = nextLine(round, round == 0 ? trusted : Double.NaN);
      line = undecided ? nudged(line, round) : line;
      if (!(line < clear)) {
        return false;
      }
      int counted = factor.countRightOf(line, seeds, patience);
      int found = known.countRightOf(line);
      undecided = counted == Factor.UNDECIDED || found < 0;
      if (!undecided && counted < found) {
        return false;
      }
      if (undecided) {
        patience *= 3;
      } else {
        unexplained.push(new Count(line, counted, factor.lastPatch()));
      }
      if (undecided || counted > found) {
        harvest(line, counted, Math.max(0, counted - found));
      }
      settle();
    }
    return false;
  }

  /** Moves a line a little to the right, by another amount in each round. */
  private double nudged(double line, int round) {
    double moved = line + (Math.min(clear, line + gap) - line) * (round * 0.618 % 0.5);
    floor = line == floor ? moved : floor;
    return moved;
  }

  private void harvest(double line, int counted, int missing) {
    surprise = Math.max(surprise, missing);
    double bracket = Double.isFinite(clear) ? clear - line : 0;
    refiner.keepRightOf(line - 4 * factor.unit() - bracket);
    new Harvest(refiner, known).along(line, seeds, counted, 6 + 2 * Math.min(wanted, missing));
  }

  private void settle() {
    while (!unexplained.isEmpty()
        && known.countRightOf(unexplained.getFirst().line()) == unexplained.getFirst().roots()) {
      Count explained = unexplained.pop();
      clear = explained.line();
      patch = explained.patch();
    }
  }

  private double nextLine(int round, double trusted) {
    double target = lineBelowWanted();
    if (Math.abs(target - trusted) < 2 * factor.unit() && Floor.allows(factor, target)) {
      return target;
    }
    clear = Double.isFinite(clear) ? clear : factor.rightLimit();
    if (!unexplained.isEmpty()) {
      double crowded = unexplained.getFirst().line();
      if (target > crowded && target < clear && round % 3 != 2) {
        return target;
      }
      double low = target > crowded && target < clear ? target : crowded;
      return known.lineWithin(low + 0.3 * (clear - low), low + 0.61 * (clear - low));
    }
    double line = furthestAffordable(target < clear ? target : Double.NaN);
    if (Floor.allows(factor, line)) {
      return line;
    }
    floor = Math.max(floor, Math.min(Floor.of(factor), Math.nextDown(clear)));
    return floor;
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
    double affordable = 3 * factor.effort(clear) + 30;
    if (!Double.isNaN(target) && factor.effort(target) <= affordable) {
      return target;
    }
    double step = clear > 0 ? clear + 0.37 * factor.unit() : factor.unit() - 2 * clear;
    step = Double.isNaN(target) ? step : Math.min(step, clear - target);
    while (!(factor.effort(clear - step) <= affordable)) {
      if (!Floor.allows(factor, clear - step) && factor.effort(Floor.of(factor)) <= affordable) {
        return clear - step;
      }
      step /= 2;
    }
    return known.lineWithin(clear - step, clear - 0.9 * step);
  }
}
