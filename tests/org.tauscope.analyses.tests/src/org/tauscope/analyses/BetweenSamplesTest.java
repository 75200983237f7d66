package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.Runs.assertSays;
import static org.tauscope.analyses.Runs.panelFacts;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.result.IntervalsResult;
import org.tauscope.core.result.LocusResult;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.result.OptimumResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Model;

/** What the analyses find between the values that a plain search would solve. */
class BetweenSamplesTest {
  private static final String SPIKE = "exp(-((p - 3.3) / 1e-6)^2)";

  /** Each system is unstable exactly where the spike exceeds one half. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "system { A = [-0.5] + [1] * SPIKE }",
        "system { x' = -pi * SPIKE * x(t - 1) - 1e-9 * x(t - 1) }",
        "system { x' = (2 * SPIKE * sin(t)^2 - 0.5) * x; period = pi }",
        "system { x' = (exp(-((p - 3.3) / 1e-6)^2 + 0 * cos(t)) - 0.5) * x; period = 2 * pi }",
        "system { x' = -(pi / 2 + y - 0.5) * x(t - 1); y' = SPIKE - y }",
        "system { x' = -x(t - square(pi / 2 + SPIKE - 0.5, 0, inf)) }",
      })
  void aSpikeIsFoundInAnyExpression(String system) {
    double half = 1e-6 * Math.sqrt(Math.log(2));
    double[] ends = ends(system.replace("SPIKE", SPIKE), 0, 10);
    assertArrayEquals(new double[] {0, 3.3 - half, 3.3 + half, 10}, ends, 1e-11);
  }

  /**
   * The mean of exp(-((cos t - 1e5 (p - 3.3)) / 0.5)²) is below 1e-7 unless |p - 3.3| &lt; 3e-5.
   */
  @Test
  void aSpikeThatTimeAndParameterMakeTogetherIsFound() {
    double[] ends =
        ends(
            "system { x' = (exp(-((cos(t) - 1e5 * (p - 3.3)) / 0.5)^2) - 0.1) * x; period = 2 * pi }",
            0,
            10);
    assertEquals(4, ends.length);
    assertEquals(3.3, (ends[1] + ends[2]) / 2, 1e-10);
  }

  /** The mean of the coefficient is the share of the period in which it is on, less 0.3. */
  @Test
  void aSwitchThatMovesThroughThePeriodIsNoObstacle() {
    double[] ends =
        ends("system { x' = (if(t - floor(t) < p, 1, 0) - 0.3) * x; period = 1 }", 0, 1);
    assertArrayEquals(new double[] {0, 0.3}, ends, 1e-9);
  }

  /** The exponent is -1 plus 2e4 times the overlap, so it is positive within 5e-5 of p = 0.61. */
  @ParameterizedTest
  @ValueSource(strings = {"mod(t, 1) - p", "mod(t - p + 0.5, 1) - 0.5"})
  void aPulseThatPassesOverAnotherIsFound(String distance) {
    String system =
        "system { x' = (2e4 * (abs(mod(t, 1) - 0.61) < 5e-5) * (abs(%s) < 5e-5) - 1) * x; period = 1 }";
    double[] ends = ends(system.formatted(distance), -0.3, 1.2);
    assertArrayEquals(new double[] {-0.3, 0.60995, 0.61005, 1.2}, ends, 1e-9);
  }

  /** A delay may be negative by 1e-12 of its width, which moves the ends by 3e-8. */
  @Test
  void aLimitThatTwoArgumentsReachTogetherIsFound() {
    double[] ends =
        ends("system { x' = -2 * x + x(t - sine(p + (p - 3.3)^2, p + 1e-8, inf)) }", 1, 5);
    assertArrayEquals(new double[] {1, 3.3 - 1e-4, 3.3 + 1e-4, 5}, ends, 1e-7);
  }

  /** Meissner's equation with a negative stiffness has one narrow band in each half turn of a. */
  @Test
  void narrowStableBandsBetweenWideTonguesAreFound() {
    double[] ends =
        ends(
            "system { x' = v; v' = -if(sin(t) > 0, p, -2) * x - 0.02 * v; period = 2 * pi }",
            0.1,
            30);
    // The bands lie near a + (2 / π) atan(a / b) = 1, 2, ..., 6.
    assertEquals(2 * 6, ends.length);
    for (int k = 0; k < ends.length; k += 2) {
      double a = Math.sqrt(ends[k] - 1e-4);
      double b = Math.sqrt(2 + 1e-4);
      double halfTrace =
          Math.cos(Math.PI * a) * Math.cosh(Math.PI * b)
              + (b / a - a / b) / 2 * Math.sin(Math.PI * a) * Math.sinh(Math.PI * b);
      assertEquals(Math.cosh(0.02 * Math.PI), Math.abs(halfTrace), 1e-6);
    }
  }

  /** The drag has no slope at v = p, which leaves x' = -p x(t - 1). */
  @Test
  void anEquilibriumMayMoveAlongAKink() {
    double[] ends =
        ends(
            "system { v' = -(v - p) * abs(v - p) - p * (v(t - 1) - p); equilibrium near v = 0.5 }",
            0.5,
            2);
    assertArrayEquals(new double[] {0.5, Math.PI / 2}, ends, 1e-9);
  }

  @Test
  void theResultSaysWhatWasBoundedAndWhatWasOnlySampled() {
    Result bounded =
        Specs.run(
            "param p = 1\nsystem { x' = -p * x(t - 1) }\nintervals r { sweep p from 0.1 to 3 }");
    assertSays("A small-gain test rules out another verdict on", bounded);
    assertEquals(true, panelFacts(bounded).get("bounded"));
    double share = (Double) panelFacts(bounded).get("excluded");
    assertTrue(share > 0.9 && share < 1, "the crossing lies in the rest: " + share);

    for (String kind : List.of("intervals", "map", "locus")) {
      Model opaque = Formula.of(1, p -> Formula.scalar(0, -p[0], 1));
      Result sampled = Runs.run(Runs.CONTEXT, kind, opaque, Runs.range(0, 0.1, 3, 5));
      assertSays("only sampled", sampled);
      assertEquals(false, panelFacts(sampled).get("bounded"));
    }
  }

  @Test
  void whatCannotBeResolvedHasFailed() {
    Result result =
        Specs.run(
            """
            param p = 0
            system { x' = (sin(1e18 * max(0, p - 0.99)) - 2) * x }
            intervals r { sweep p from 0 to 1 }""");
    assertTrue(result.hasFailures());
    assertSays("no bound was found", result);
    List<IntervalsPanel.Gap> gaps = ((IntervalsResult) result).panels().get(0).gaps();
    assertEquals(1, gaps.size());
    assertEquals(0.99, gaps.get(0).from(), 1e-9);
    assertEquals(1, gaps.get(0).to());
  }

  @Test
  void aDriftRangeEndsAtASpike() {
    OptimumResult result =
        (OptimumResult)
            Specs.run(
                """
                param p = 1
                system { x' = (0.01 * (p - 1)^2 - 1 + 2 * %s) * x }
                optimize best { vary p from 0 to 4 }"""
                    .formatted(SPIKE));
    assertEquals(3.3, result.panels().get(0).drifts().get(0).to().value(), 2e-6);
  }

  @Test
  void aLocusShowsASpikeBetweenItsValues() {
    LocusResult result =
        (LocusResult)
            Specs.run(
                "param p = 1\nsystem { x' = (2 * %s - 1) * x }\nlocus l { sweep p from 0 to 10 points 7 }"
                    .formatted(SPIKE));
    assertTrue(
        result.panels().get(0).branches().get(0).points().stream()
            .anyMatch(point -> point.re() > 0.5));
    assertSays("too coarse", result);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-x + 0.5 * cos(200 * p) * x(t - q)",
        "-x + 2 * exp(-((p - 3.3)^2 + (q - 1.234)^2) / 1e-8) * x",
        "-x + if(abs(p - 3.3) < 1e-6, 2 * q, 0) * x",
      })
  void aMapSaysWhenItsGridIsTooCoarse(String rate) {
    Result result = map(rate, "boundary = 0");
    assertSays("too coarse for how fast the system changes with p", result);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-p * x(t - q)",
        "-abs(p - q) * x(t - 1)",
        "-sqrt(p) * cos(q) * x(t - 1)",
        "-if(p > 3, q, 1) * x"
      })
  void aFineGridGetsNoSuchRemark(String rate) {
    assertEquals(List.of(), panelFacts(map(rate, "boundary = 0")).get("coarse"));
  }

  @Test
  void aStripBetweenTwoColumnsGetsItsBoundaries() {
    MapResult result = (MapResult) map("(2 * exp(-((p - 3.3 - 0.01 * q) / 0.005)^2) - 1) * x", "");
    assertEquals(0, result.panels().get(0).grid().count(Status.UNSTABLE));
    List<Boundary.Path> curves = result.panels().get(0).boundary().curves();
    assertEquals(2, curves.size());
    for (Boundary.Path curve : curves) {
      for (Boundary.Point point : curve.points()) {
        assertEquals(
            0.005 * Math.sqrt(Math.log(2)), Math.abs(point.x() - 3.3 - 0.01 * point.y()), 1e-9);
      }
    }
  }

  /** The exponents are -d ± √(g² - (p - 1/2)²), so the tongue's edge is a hyperbola. */
  @Test
  void aTongueBetweenTwoColumnsGetsItsBoundary() {
    MapResult result =
        (MapResult)
            Specs.run(
                """
                param p = 1
                param g = 0.01
                system {
                  x' = -0.004 * x - p * y + g * (cos(t) * x + sin(t) * y)
                  y' = -0.004 * y + p * x + g * (sin(t) * x - cos(t) * y)
                  period = 2 * pi
                }
                map m { sweep p from 0.13 to 0.93 points 9; sweep g from 0.001 to 0.02 points 6 }""");
    assertEquals(0, result.panels().get(0).grid().count(Status.UNSTABLE));
    List<Boundary.Path> curves = result.panels().get(0).boundary().curves();
    assertEquals(1, curves.size());
    for (Boundary.Point point : curves.get(0).points()) {
      assertEquals(point.y(), Math.hypot(0.004, point.x() - 0.5), 1e-7);
    }
  }

  private static Result map(String rate, String setting) {
    return Specs.run(
        """
        param p = 1
        param q = 1
        system { x' = %s }
        map m { sweep p from 0 to 10 points 21; sweep q from 0.1 to 2 points 20
        %s }"""
            .formatted(rate, setting));
  }

  private static double[] ends(String system, double from, double to) {
    IntervalsResult result =
        (IntervalsResult)
            Specs.run(
                "param p = %s\n%s\nintervals r { sweep p from %1$s to %3$s }"
                    .formatted(from, system, to));
    assertFalse(result.hasFailures(), () -> result.summary().toString());
    return result.panels().get(0).intervals().stream()
        .flatMapToDouble(own -> DoubleStream.of(own.from().value(), own.to().value()))
        .toArray();
  }
}
