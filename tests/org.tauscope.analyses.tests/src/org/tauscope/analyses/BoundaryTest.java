package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Runs.CONTEXT;
import static org.tauscope.analyses.Runs.assertSays;
import static org.tauscope.analyses.Runs.range;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.Boundary.Path;
import org.tauscope.core.result.Boundary.Point;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;

/** Edges whose shape is known, since the roots are prescribed or have a closed form. */
class BoundaryTest {
  private static final Sweep ACROSS = range(0, -1, 1, 21);
  private static final Sweep UP = range(1, -1, 1, 17);
  private static final Formula DISC =
      Formula.of(2, p -> Formula.modes(p[0] * p[0] + p[1] * p[1] - 0.4));

  @Property(tries = 25, seed = "11")
  void aTriangleIsOneClosedCurveThroughItsCornersHoweverSharp(@ForAll long seed) {
    Random random = new Random(seed);
    double turn = 2 * Math.PI * random.nextDouble();
    double spread = Math.pow(10, -1.5 * random.nextDouble());
    double[] angles = {turn, turn + Math.PI - spread, turn + Math.PI + spread};
    double[] xs = Arrays.stream(angles).map(a -> 0.9 * Math.cos(a)).toArray();
    double[] ys = Arrays.stream(angles).map(a -> 0.9 * Math.sin(a)).toArray();
    Function<double[], double[]> sides =
        p ->
            IntStream.range(0, 3)
                .mapToDouble(
                    i ->
                        (ys[(i + 1) % 3] - ys[i]) * (p[0] - xs[i])
                            - (xs[(i + 1) % 3] - xs[i]) * (p[1] - ys[i]))
                .toArray();
    Path edge = only(trace(CONTEXT, Formula.of(2, p -> Formula.modes(sides.apply(p))), ACROSS, UP));
    assertTrue(edge.isClosed());
    for (Point point : edge.points()) {
      double[] re = sides.apply(new double[] {point.x(), point.y()});
      assertEquals(0, Arrays.stream(re).max().orElseThrow(), 1e-8);
      assertEquals(
          0, re[(int) Math.round(point.omega()) - 1], 1e-8, "the frequency is the crossing root's");
    }
    for (int i = 0; i < 3; i++) {
      assertEquals(0, distance(edge, xs[i], ys[i]), 1e-6);
    }
    assertTrue(area(edge) > 0, "the stable side is on the left");
  }

  /** Hayes's equation x' = a x + b x(t - 1): the line a + b = 0 meets a Hopf curve at (1, -1). */
  @ParameterizedTest
  @ValueSource(ints = {4, 23, 120})
  void theHayesDomainHasItsClosedFormEdge(int points) {
    Formula hayes = Formula.of(2, p -> Formula.scalar(p[0], p[1], 1));
    Path edge = only(trace(CONTEXT, hayes, range(0, -3, 2.1, points), range(1, -4.3, 2, points)));
    for (Point point : edge.points()) {
      double omega = point.omega();
      assertEquals(0, point.x() + point.y() * Math.cos(omega), 1e-7);
      assertEquals(0, omega + point.y() * Math.sin(omega), 1e-7);
    }
    assertEquals(0, distance(edge, 1, -1), 1e-3);
    assertEquals(-3, edge.points().get(0).x());
    assertEquals(2, edge.points().get(edge.points().size() - 1).y());
  }

  /** With a fixed delay the focus has the root iΩ only where |iΩ - λ ∓ iπ + K e^±iφ| = K. */
  @Property(tries = 8, seed = "12")
  void everyChangeOfVerdictOfTheFocusLiesOnATrueEdge(@ForAll long seed) {
    Random random = new Random(seed);
    double lambda = 0.02 + 0.2 * random.nextDouble();
    double phase = random.nextDouble() - 0.5;
    Formula focus = Formula.of(2, p -> Formula.focus(lambda, p[1], phase, Delay.fixed(p[0])));
    MapPanel map = trace(CONTEXT, focus, range(0, 0, 6, 40), range(1, 0, 2, 30));
    List<Point> points =
        map.boundary().curves().stream().flatMap(c -> c.points().stream()).toList();
    for (Point p : points) {
      double residual = Double.POSITIVE_INFINITY;
      for (double omega : new double[] {p.omega(), -p.omega()}) {
        double re = lambda + p.y() * (Math.cos(phase + omega * p.x()) - Math.cos(phase));
        double im = Math.PI - omega - p.y() * (Math.sin(phase + omega * p.x()) - Math.sin(phase));
        residual = Math.min(residual, Math.hypot(re, im));
      }
      assertEquals(0, residual, 2e-8);
    }
    Grid grid = map.grid();
    assertTrue(grid.count(Status.STABLE) > 0);
    for (int row = 1; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        double x = column;
        double y = row - 0.5;
        assertTrue(
            grid.status(column, row) == grid.status(column, row - 1)
                || points.stream()
                    .anyMatch(p -> Math.hypot(p.x() * 39 / 6 - x, p.y() * 29 / 2 - y) < 1));
      }
    }
  }

  @Test
  void islandsAndHolesBetweenTheGridPointsAreFound() {
    for (int sign : new int[] {1, -1}) {
      Formula spot =
          Formula.of(2, p -> Formula.modes(sign * (Math.hypot(p[0] - 0.33, p[1] + 0.2) - 0.004)));
      MapPanel map = trace(CONTEXT, spot, ACROSS, UP);
      assertEquals(0, map.grid().count(sign > 0 ? Status.STABLE : Status.UNSTABLE));
      assertEquals(sign * Math.PI * 0.004 * 0.004, area(only(map)), 1e-6);
    }
  }

  /** As for an undamped plant, which is marginal all along the line of no gain. */
  @ParameterizedTest
  @CsvSource({"0, 2", "-1, 5"})
  void theEdgeFollowsAMarginalLineOnlyWhereItBordersTheDomain(double lowest, int domains) {
    Formula waves = Formula.of(2, p -> Formula.modes(p[1] * Math.sin(p[0])));
    MapPanel map = trace(CONTEXT, waves, range(0, 1, 13, 30), range(1, lowest, 1, 11));
    assertEquals(domains, map.boundary().curves().size());
    for (Path edge : map.boundary().curves()) {
      assertTrue(edge.points().stream().allMatch(p -> Math.abs(p.y() * Math.sin(p.x())) < 1e-8));
      double[] xs = edge.points().stream().mapToDouble(Point::x).sorted().toArray();
      assertTrue(xs[xs.length - 1] - xs[0] < Math.PI + 1e-2);
    }
  }

  @Test
  void theEdgeEndsWhereThereIsNoSystem() {
    Formula half =
        Formula.of(2, p -> Formula.scalar(p[0] * p[0] + p[1] * p[1] - 0.4, 0, p[0] - 0.03));
    Path edge = only(trace(CONTEXT, half, ACROSS, UP));
    assertEquals(0.03, edge.points().get(0).x(), 1e-4);
    assertEquals(0.03, edge.points().get(edge.points().size() - 1).x(), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void theUnitOfTimeDoesNotMatter(double rate) {
    Formula disc =
        Formula.of(2, p -> Formula.scalar(rate * (p[0] * p[0] + p[1] * p[1] - 0.4), 0, 1 / rate));
    Path edge = only(trace(CONTEXT, disc, ACROSS, UP));
    assertTrue(edge.isClosed());
    edge.points().forEach(p -> assertEquals(Math.sqrt(0.4), Math.hypot(p.x(), p.y()), 1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-5})
  void aNoisySolverStillGivesOneCurve(double error) {
    Path edge =
        only(
            trace(
                Runs.tampered((system, exact) -> Runs.blurred(system, exact, error)),
                DISC,
                ACROSS,
                UP));
    assertTrue(edge.isClosed());
    edge.points().forEach(p -> assertEquals(Math.sqrt(0.4), Math.hypot(p.x(), p.y()), 2 * error));
  }

  @Test
  void anEdgeThatCannotBeConfirmedIsReportedAndNotGuessed() {
    RunContext blind =
        Runs.tampered(
            (system, exact) -> Math.abs(exact.re()) < 1e-5 ? Spectrum.failed("too near") : exact);
    MapResult result = (MapResult) Runs.run(blind, "map", DISC, ACROSS, range(1, -1.01, 1, 16));
    assertEquals(0, result.panels().get(0).grid().count(Status.FAILED));
    assertEquals(List.of(), result.panels().get(0).boundary().curves());
    assertTrue(result.hasFailures());
    assertSays("The boundary could not be confirmed", result);
  }

  @Test
  void aJumpIsNoCrossing() {
    Formula jump = Formula.of(2, p -> Formula.modes(p[0] < 0.123 ? -1 : 1));
    Boundary boundary = trace(CONTEXT, jump, ACROSS, UP).boundary();
    assertEquals(new Boundary(List.of(), 0, UP.points()), boundary);
  }

  @Test
  void theDirectionOfTheSweepsDoesNotMatter() {
    assertEquals(
        trace(CONTEXT, DISC, ACROSS, UP).boundary(),
        trace(Runs.context(Runs.INSTALLED, 3), DISC, range(0, 1, -1, 21), range(1, 1, -1, 17))
            .boundary());
  }

  @Test
  void theEdgeCostsFewSolvesForEachOfItsPoints() {
    AtomicInteger solves = new AtomicInteger();
    RunContext counted =
        Runs.tampered(
            (system, exact) -> {
              solves.incrementAndGet();
              return exact;
            });
    Path edge = only(trace(counted, DISC, range(0, -1, 1, 200), range(1, -1, 1, 200)));
    assertTrue(
        solves.get() - 200 * 200 < 3 * edge.points().size(),
        solves + " for " + edge.points().size());
  }

  /** Runs a map, and checks what holds for every edge that the solver can confirm. */
  private static MapPanel trace(RunContext context, Model model, Sweep across, Sweep up) {
    MapResult result = (MapResult) Runs.run(context, "map", model, across, up);
    assertFalse(result.hasFailures(), () -> result.summary().toString());
    MapPanel map = result.panels().get(0);
    for (Path curve : map.boundary().curves()) {
      for (int i = 1; i < curve.points().size(); i++) {
        Point from = curve.points().get(i - 1);
        Point to = curve.points().get(i);
        double x = (to.x() - from.x()) / (across.value(1) - across.from());
        double y = (to.y() - from.y()) / (up.value(1) - up.from());
        assertTrue(Math.hypot(x, y) <= 1, "a gap of more than a cell");
      }
    }
    return map;
  }

  private static Path only(MapPanel map) {
    assertEquals(1, map.boundary().curves().size());
    return map.boundary().curves().get(0);
  }

  private static double distance(Path edge, double x, double y) {
    return edge.points().stream()
        .mapToDouble(p -> Math.hypot(p.x() - x, p.y() - y))
        .min()
        .orElseThrow();
  }

  /** The signed area, positive if the curve runs anticlockwise. */
  private static double area(Path edge) {
    List<Point> p = edge.points();
    return IntStream.range(1, p.size())
        .mapToDouble(i -> (p.get(i - 1).x() * p.get(i).y() - p.get(i).x() * p.get(i - 1).y()) / 2)
        .sum();
  }
}
