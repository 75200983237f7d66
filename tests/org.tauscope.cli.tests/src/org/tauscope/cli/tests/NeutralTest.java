package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/** Neutral terms and difference equations, against closed forms and a count from dense samples. */
class NeutralTest {
  @Property(tries = 25, seed = "15")
  void theRootsRightOfTheBoundAreThoseThatSamplesCount(@ForAll long seed) {
    Random random = new Random(seed);
    double a = 4 * random.nextDouble() - 3;
    double b = 6 * random.nextDouble() - 3;
    double c = 1.6 * random.nextDouble() - 0.8;
    double d = random.nextBoolean() ? 0 : random.nextDouble() - 0.5;
    double lag = random.nextBoolean() ? 2 : 0.3 + 3 * random.nextDouble();
    Spectrum found =
        Studies.roots(
            "system { x' = %s * x + %s * x(t - %s) + %s * x'(t - 1) + %s * x'(t - %s) }"
                .formatted(a, b, lag, c, d, lag),
            4);
    UnaryOperator<Complex> f =
        s -> {
          Complex first = s.negate().exp();
          Complex second = s.multiply(-lag).exp();
          return s.multiply(Complex.ONE.subtract(first.multiply(c)).subtract(second.multiply(d)))
              .subtract(a)
              .subtract(second.multiply(b));
        };
    double bound = found.strongBound();
    assertEquals(
        1,
        Math.abs(c) * Math.exp(-bound) + Math.abs(d) * Math.exp(-bound * lag),
        1e-12,
        found::toString);
    found
        .roots()
        .forEach(
            root ->
                assertEquals(
                    0,
                    f.apply(new Complex(root.re(), root.im())).abs(),
                    1e-8 * (1 + Math.abs(root.im()))));
    double line = Math.max(bound + 0.1, found.bound() + 0.013);
    long listed = found.roots().stream().filter(root -> root.re() > line).count();
    assertEquals(
        windings(f, line, 12 * (Math.abs(a) + Math.abs(b) * Math.exp(-line * lag)) + 5),
        listed,
        found::toString);
    assertEquals(found.re() < 0 ? Status.STABLE : Status.UNSTABLE, found.status());
  }

  /** Counts in a rectangle, of whose upper half it samples three sides. */
  private static long windings(UnaryOperator<Complex> f, double line, double top) {
    List<Complex> corners =
        List.of(new Complex(20), new Complex(20, top), new Complex(line, top), new Complex(line));
    double turned = 0;
    Complex last = f.apply(corners.get(0));
    for (int side = 0; side < 3; side++) {
      Complex way = corners.get(side + 1).subtract(corners.get(side));
      int steps = (int) (way.abs() * (side == 0 ? 1 : 60)) + 100;
      for (int k = 1; k <= steps; k++) {
        Complex next = f.apply(corners.get(side).add(way.multiply((double) k / steps)));
        turned += next.divide(last).getArgument();
        last = next;
      }
    }
    return Math.round(turned / Math.PI);
  }

  @Test
  void theStrongBoundOfMatricesIsNotThatOfTheirAbsoluteValues() {
    // Both matrices are multiples of rotations, of the sizes 0.5 and 0.25.
    Spectrum found =
        Studies.roots(
            "system { x' = -x + 0.1 * v  v = x + 0.3 * v(t - 1) - 0.4 * w(t - 1) - 0.25 * w(t - sqrt(2))"
                + " w = 0.4 * v(t - 1) + 0.3 * w(t - 1) + 0.25 * v(t - sqrt(2)) }",
            1);
    assertEquals(
        1,
        0.5 * Math.exp(-found.strongBound()) + 0.25 * Math.exp(-Math.sqrt(2) * found.strongBound()),
        1e-10);
    assertEquals(Status.STABLE, found.status());
  }

  @Test
  void twoDelaysOfOneValueCanStillChangeApart() {
    Spectrum found =
        Studies.roots(
            "param a = 1 param b = 1 system { x' = -x + 0.75 * x'(t - a) - 0.5 * x'(t - b) }", 2);
    assertEquals(Math.log(1.25), found.re(), 1e-14);
    assertTrue(found.roots().get(0).re() < 0);
  }

  @Test
  void anIntervalEndsWhereTheBoundCrosses() {
    // The zone in which the count cannot come near enough is a good part of this range.
    Result result =
        Studies.run(
            "param c = 0 system { x' = -x + c * x'(t - 1) } intervals i { sweep c from 0.9 to 1.4 }");
    assertArrayEquals(new double[] {1}, Studies.column(result, "", "to"), 1e-9);
  }

  @Test
  void aNeutralTermReadsTheForceOfALine() {
    String line = "system { x' = 0.5 * x'(t - 1) - x } line c { gain = 2 delay = 0.7 }";
    String written = "system { x' = 0.5 * x'(t - 1) - x + 2 * (x(t - 0.7) - x) }";
    assertEquals(Studies.roots(written, 1).re(), Studies.roots(line, 1).re(), 1e-10);
    String run = " simulate run { history = cos(t)  until = 4  step = 0.8 }";
    assertArrayEquals(
        Studies.column(Studies.run(written + run), "", "x"),
        Studies.column(Studies.run(line + run), "", "x"),
        1e-7);
  }

  @Test
  void aNeutralTermStartsFromTheSlopeOfTheHistory() {
    Result run =
        Studies.run(
            "system { x' = 0.5 * x'(t - 1) } simulate run { history = t  until = 3  step = 1 }");
    assertArrayEquals(new double[] {0, 0.5, 0.75, 0.875}, Studies.column(run, "", "x"), 1e-8);
  }

  @Test
  void aNonlinearDifferenceEquationIsLinearisedAtItsRest() {
    // At rest w = 1 and x = 0.75, where the gain of w's own past is 0.5.
    Spectrum found = Studies.roots("system { x' = 1 - w  w = x + 0.25 * w(t - 1)^2 }", 2);
    assertEquals(Math.log(0.5), found.strongBound(), 1e-12);
    assertEquals(Studies.roots("system { x' = 0.5 * x'(t - 1) - x }", 2).re(), found.re(), 1e-10);
  }

  @Test
  void aMovingDelayIsRefusedAndNotIgnored() {
    Spectrum found = Studies.roots("system { x' = 0.5 * x'(t - 1) - x(t - sine(1, 0.5, 3)) }", 1);
    assertEquals(Reason.UNSUPPORTED, found.reason());
  }
}
