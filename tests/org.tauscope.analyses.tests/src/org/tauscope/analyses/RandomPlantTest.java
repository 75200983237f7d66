package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Runs.CONTEXT;
import static org.tauscope.analyses.Runs.range;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.IntervalsResult;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.result.OptimumResult;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/** The adaptive analyses against plain grids, on random plants x' = A x + k B x(t - τ). */
class RandomPlantTest {
  private static final double[] ENDS = {6, 3};

  /**
   * Shifts all roots so that a dip or a peak of the leading real part just passes zero. That makes
   * a very narrow interval, or a very narrow gap, at a known place.
   */
  @Property(tries = 8, seed = "51")
  void intervalsFindWhatOnlyJustPassesZero(@ForAll long seed) {
    Random random = new Random(seed);
    Plant plant = Plant.of(random);
    int swept = random.nextInt(2);
    Sweep sweep = range(swept, 0, ENDS[swept], 300);
    Grid grid = map(plant.shifted(0), sweep).grid();
    List<Integer> extremes =
        IntStream.range(1, sweep.points() - 1)
            .filter(
                i -> (grid.re(i, 0) - grid.re(i - 1, 0)) * (grid.re(i + 1, 0) - grid.re(i, 0)) < 0)
            .boxed()
            .toList();
    Assume.that(!extremes.isEmpty());
    int at = extremes.get(random.nextInt(extremes.size()));
    boolean dip = grid.re(at, 0) < grid.re(at - 1, 0);
    SystemFamily family = plant.shifted(0).family(List.of(sweep.parameter()));
    SolverSession session = CONTEXT.solvers(Runs.request("roots", null, Map.of())).open();
    UnivariatePointValuePair extreme =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new UnivariateObjectiveFunction(p -> session.rightmost(family.at(p), 1).re()),
                dip ? GoalType.MINIMIZE : GoalType.MAXIMIZE,
                new SearchInterval(sweep.value(at - 1), sweep.value(at + 1), sweep.value(at)),
                new MaxEval(200));
    // A dip may be a double root, which is known to fewer digits.
    double shift = extreme.getValue() + (dip ? 1e-6 : -1e-9);

    IntervalsResult result =
        (IntervalsResult) Runs.run(CONTEXT, "intervals", plant.shifted(shift), sweep);

    List<Interval> found = result.panels().get(0).intervals();
    assertFalse(result.hasFailures());
    assertEquals(dip, found.stream().anyMatch(interval -> interval.contains(extreme.getPoint())));
    for (int i = 0; i < sweep.points(); i++) {
      double value = sweep.value(i);
      assertEquals(grid.re(i, 0) < shift, found.stream().anyMatch(s -> s.contains(value)));
    }
  }

  /** Curves that are whole, and drawn once, wind round each stable point exactly once. */
  @Property(tries = 8, seed = "52")
  void boundariesSeparateExactlyTheStablePointsOfAFinerGrid(@ForAll long seed) {
    Plant plant = Plant.of(new Random(seed));
    Model model = plant.shifted(map(plant.shifted(0), range(0, 2, 2, 1)).grid().re(0, 0));
    Sweep across = range(0, 0, ENDS[0], 31);
    Sweep up = range(1, 0.01, ENDS[1], 29);
    List<Boundary.Path> curves = map(model, across, up).boundary().curves();
    assertFalse(curves.isEmpty());
    Grid grid = map(model, across, range(1, 0.2, 2.8, 7)).grid();
    for (int row = 0; row < grid.rows(); row++) {
      double y = 0.2 + 2.6 * row / 6;
      for (int column = 1; column < grid.columns(); column++) {
        // A chord may pass a point on the wrong side if the point is next to the edge.
        if (Math.min(Math.abs(grid.re(0, row)), Math.abs(grid.re(column, row))) > 2e-3) {
          int change = (grid.re(0, row) < 0 ? 1 : 0) - (grid.re(column, row) < 0 ? 1 : 0);
          assertEquals(change, upwardCrossings(curves, across.value(column), y));
        }
      }
    }
  }

  @Property(tries = 1, seed = "53")
  void noPointOfAGridBeatsTheOptimum(@ForAll long seed) {
    Model model = Plant.of(new Random(seed)).shifted(0);
    Sweep[] ranges = {range(0, 0, ENDS[0], 40), range(1, 0, ENDS[1], 40)};
    Grid grid = map(model, ranges).grid();
    double best =
        ((OptimumResult) Runs.run(CONTEXT, "optimize", model, ranges))
            .panels()
            .get(0)
            .optima()
            .get(0)
            .spectrum()
            .re();
    assertTrue(IntStream.range(0, 40 * 40).allMatch(i -> grid.re(i % 40, i / 40) >= best - 1e-9));
  }

  /** Counts the chords that rise through a height left of a place, less those that fall. */
  private static int upwardCrossings(List<Boundary.Path> curves, double x, double y) {
    int count = 0;
    for (Boundary.Path curve : curves) {
      for (int i = 1; i < curve.points().size(); i++) {
        Boundary.Point p = curve.points().get(i - 1);
        Boundary.Point q = curve.points().get(i);
        if ((p.y() < y) != (q.y() < y)
            && p.x() + (q.x() - p.x()) * (y - p.y()) / (q.y() - p.y()) < x) {
          count += p.y() < y ? 1 : -1;
        }
      }
    }
    return count;
  }

  private static MapPanel map(Model model, Sweep... sweeps) {
    MapResult result = (MapResult) Runs.run(CONTEXT, "map", model, sweeps);
    assertFalse(result.hasFailures());
    return result.panels().get(0);
  }

  /** Its parameters are τ and k. */
  private record Plant(Matrix a, Matrix b) {
    static Plant of(Random random) {
      int n = 2 + random.nextInt(2);
      Matrix turn = Matrix.of(n, n, random.doubles(n * n, -2, 2).toArray());
      Matrix noise = Matrix.of(n, n, random.doubles(n * n, -0.4, 0.4).toArray());
      return new Plant(
          turn.plus(turn.transpose().times(-1)).plus(noise),
          Matrix.of(n, n, random.doubles(n * n, -0.5, 0.5).toArray()));
    }

    /** Returns the plant for x exp(-shift t), whose roots all lie further left by the shift. */
    Model shifted(double shift) {
      Matrix moved = a.plus(Matrix.identity(a.rows()).times(-shift));
      return Formula.of(
          2,
          p ->
              LinearSystem.of(
                  moved,
                  List.of(
                      new DelayedTerm(b.times(p[1] * Math.exp(-shift * p[0])), Delay.fixed(p[0]))),
                  List.of()));
    }
  }
}
