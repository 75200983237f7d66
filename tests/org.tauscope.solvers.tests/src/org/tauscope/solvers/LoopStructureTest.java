package org.tauscope.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.Cancellation;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup.Kind;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.RootSolver;
import org.tauscope.solvers.internal.structure.CharacteristicMatrix;
import org.tauscope.solvers.internal.structure.LoopReduction;
import org.tauscope.solvers.reference.Lag;
import org.tauscope.solvers.reference.Problem;
import org.tauscope.solvers.reference.Summand;

/** Loops of groups and links that no line makes, against their characteristic functions. */
class LoopStructureTest {
  private static final Delay UNIFORM = new Lag("uniform", 1, 0.5).delay();

  /** x' = -x + a x(t - 1) + b x, with either link the stronger one. */
  @ParameterizedTest
  @CsvSource({"-3, 3", "-3, 0.5", "-3, -2", "0.01, -40", "1e-9, 2", "2, 0"})
  void linksThatShareAMatrixMayHaveAnyGains(double a, double b) {
    LinearLoop.Builder loop = LinearLoop.builder(1).link(link(0, 0, -1, 0));
    loop.link(link(0, 0, a, 1)).link(link(0, 0, b, 0));
    assertRootsOf(s -> s.add(1 - b).subtract(lag(s, 1).multiply(a)), solve(loop));
  }

  /** x' = -0.5 x + 2 w(t - 0.2), w = a x(t - τ) + b x + 0.7 x(t - 0.3) + R w(t - τ). */
  @ParameterizedTest
  @CsvSource({
    "1, -1, 0.5",
    "-2, 0.3, 0.4",
    "0.3, -2, -0.3",
    "1, -2, 0.5",
    "-1, 1, 0",
    "0, -3, 0.1"
  })
  void recursionIsEliminatedWhateverFeedsIt(double a, double b, double feedback) {
    LinearLoop.Builder loop = LinearLoop.builder(1);
    int w = loop.group(Kind.ALGEBRAIC, 1);
    loop.link(link(w, 0, a, 0).through(UNIFORM)).link(link(w, 0, b, 0)).link(link(w, 0, 0.7, 0.3));
    loop.link(link(0, w, 2, 0.2)).link(link(w, w, feedback, 0).through(UNIFORM));
    loop.link(link(0, 0, -0.5, 0));
    assertRootsOf(
        s -> {
          Complex g = lag(s, 0.5).subtract(lag(s, 1.5)).divide(s);
          Complex input = g.multiply(a).add(b).add(lag(s, 0.3).multiply(0.7));
          Complex signal = input.divide(g.multiply(-feedback).add(1));
          return s.add(0.5).subtract(signal.multiply(lag(s, 0.2)).multiply(2));
        },
        solve(loop));
  }

  /** x' = y, y' = -w, w = x(t - 1) + w / 2: so s² + 2 exp(-s) = 0. */
  @Test
  void integratedGroupMayFollowAnAlgebraicOneThatReadsItsOwnPresent() {
    LinearLoop.Builder loop = LinearLoop.builder(1);
    int w = loop.group(Kind.ALGEBRAIC, 1);
    int y = loop.group(Kind.INTEGRATED, 1);
    loop.link(link(0, y, 1, 0)).link(link(y, w, -1, 0));
    loop.link(link(w, 0, 1, 1)).link(link(w, w, 0.5, 0));
    assertRootsOf(s -> s.multiply(s).add(lag(s, 1).multiply(2)), solve(loop));
  }

  @Test
  void termsThatCancelLeaveOneRoot() {
    LinearLoop.Builder loop = LinearLoop.builder(1).link(link(0, 0, -2, 0));
    Spectrum spectrum = solve(loop.link(link(0, 0, 1e9, 50)).link(link(0, 0, -1e9, 50)));
    assertEquals(-2, spectrum.re(), 1e-15);
    assertEquals(Reason.NO_MORE_ROOTS, spectrum.reason());
  }

  /** x' = -2 x + K (x(t - 50) - x) - K x(t - 50) has the one root -2 - K. */
  @Property(seed = "1", tries = 30)
  void termsCancelInAnyOrder(@ForAll long seed) {
    Link[] links = {
      link(0, 0, -2, 0), link(0, 0, 1e9, 50), link(0, 0, -1e9, 0), link(0, 0, -1e9, 50)
    };
    Spectrum spectrum = solve(shuffled(seed, links));
    assertEquals(-2 - 1e9, spectrum.re(), 1e-6);
    assertEquals(Reason.NO_MORE_ROOTS, spectrum.reason());
  }

  @Test
  void linesWithLatencyThatCancelLeaveOneRoot() {
    Summand line = Summand.line(1e9, Matrix.diagonal(1), new Lag("sine", 50, 3), 7);
    Spectrum spectrum =
        Problem.of(Matrix.diagonal(-2), line, line.with(Matrix.diagonal(-1))).solve(3);
    assertEquals(-2, spectrum.re(), 1e-15);
    assertEquals(Reason.NO_MORE_ROOTS, spectrum.reason());
  }

  @Property(seed = "2", tries = 30)
  void gainStaysOutOfTheMatricesInAnyOrder(@ForAll long seed) {
    LoopReduction reduction = new LoopReduction();
    DoubleFunction<LinearLoop> loops =
        k ->
            shuffled(
                    seed,
                    link(0, 0, -2, 0),
                    link(0, 0, k, 1),
                    link(0, 0, -k, 0),
                    link(0, 0, 0.3, 2))
                .build();
    reduction.load(loops.apply(0.5));
    CharacteristicMatrix first = reduction.matrix();
    reduction.load(loops.apply(0.7));
    assertTrue(reduction.hasMatricesOf(first));
  }

  /**
   * x' = -0.5 x - 2 (w through the second delay), w = v(t - 0.1) + 0.3 x, v = x through the first.
   */
  @ParameterizedTest
  @CsvSource({
    "uniform, uniform",
    "gamma, uniform",
    "uniform, gamma",
    "gamma, gamma",
    "fixed, gamma"
  })
  void signalsBehindTwoDelaysGiveTheProductOfTheTransforms(String first, String second) {
    LinearLoop.Builder loop = LinearLoop.builder(1).link(link(0, 0, -0.5, 0));
    int v = loop.group(Kind.ALGEBRAIC, 1);
    int w = loop.group(Kind.ALGEBRAIC, 1);
    loop.link(link(0, w, -2, 0).through(kernel(second, 2))).link(link(w, v, 1, 0.1));
    loop.link(link(w, 0, 0.3, 0)).link(link(v, 0, 1, 0).through(kernel(first, 1)));
    assertRootsOf(
        s -> {
          Complex signal = transform(first, s).multiply(lag(s, 0.1)).add(0.3);
          return s.add(0.5).add(signal.multiply(transform(second, s.multiply(2))).multiply(2));
        },
        solve(loop));
  }

  /** x' = -(w₁ + 2 w₂)(t - 0.5) with w = (x(t - 1), -0.25 x), a signal larger than the state. */
  @Test
  void signalMayHaveAnySize() {
    LinearLoop.Builder loop = LinearLoop.builder(1);
    int w = loop.group(Kind.ALGEBRAIC, 2);
    loop.link(Link.of(0, w, Matrix.of(1, 2, -1, -2)).through(Delay.fixed(0.5)));
    loop.link(Link.of(w, 0, Matrix.of(2, 1, 1, 0)).through(Delay.fixed(1)));
    loop.link(Link.of(w, 0, Matrix.of(2, 1, 0, -0.25)));
    assertRootsOf(s -> s.add(lag(s, 1.5)).subtract(lag(s, 0.5).divide(2)), solve(loop));
  }

  @Test
  void whatItCannotHandleIsRefusedWithItsName() {
    assertRefused("neutral term", recursion(1.5, Delay.fixed(1)));
    assertRefused("another distributed delay", recursion(0.5, UNIFORM));
    assertRefused(
        "periodic",
        LinearLoop.builder(1).period(1).link(Link.of(0, 0, time -> Matrix.diagonal(-1))));
  }

  @Test
  void shortAnswersHaveTheirReasons() {
    Spectrum tiny = solve(LinearLoop.builder(1).link(link(0, 0, -1, 1e-200)));
    assertEquals(Reason.OUT_OF_RANGE, tiny.reason());
    Link gamma = link(0, 0, -0.1, 0).through(new Lag("gamma", 1, 1.5).delay());
    assertEquals(Reason.HALF_PLANE, solve(LinearLoop.builder(1).link(gamma)).reason());
  }

  /** A pair of roots of x' = -k x(t - 1) crosses the axis at each k = π/2 + 2πm. */
  @ParameterizedTest
  @CsvSource({"1.5, 0", "1.6, 2", "7.8, 2", "7.9, 4", "100, 32"})
  void unstableRootsAreCounted(double k, int expected) {
    LinearLoop loop = LinearLoop.builder(1).link(link(0, 0, -k, 1)).build();
    Spectrum spectrum = new RootSolver().open(Cancellation.NEVER).allUnstable(loop, 1);
    assertEquals(expected, spectrum.unstableCount().orElseThrow());
  }

  private static LinearLoop.Builder shuffled(long seed, Link... links) {
    List<Link> order = new ArrayList<>(List.of(links));
    Collections.shuffle(order, new Random(seed));
    LinearLoop.Builder loop = LinearLoop.builder(1);
    order.forEach(loop::link);
    return loop;
  }

  private static Delay kernel(String name, double mean) {
    return new Lag(name, 1, name.equals("gamma") ? 4 : 0.5).times(mean).delay();
  }

  /** Returns the transform of such a kernel with the mean 1. */
  private static Complex transform(String name, Complex s) {
    return switch (name) {
      case "gamma" -> s.divide(4).add(1).pow(-4);
      case "uniform" -> lag(s, 0.5).subtract(lag(s, 1.5)).divide(s);
      default -> lag(s, 1);
    };
  }

  private static LinearLoop.Builder recursion(double feedback, Delay input) {
    LinearLoop.Builder loop = LinearLoop.builder(1);
    int w = loop.group(Kind.ALGEBRAIC, 1);
    loop.link(link(0, w, -1, 0)).link(link(w, w, feedback, 1));
    return loop.link(link(w, 0, 1, 0).through(input));
  }

  private static void assertRefused(String cause, LinearLoop.Builder loop) {
    Spectrum spectrum = solve(loop);
    assertEquals(Status.FAILED, spectrum.status());
    assertEquals(Reason.UNSUPPORTED, spectrum.reason());
    assertTrue(spectrum.note().contains(cause), spectrum.note());
  }

  /** Each listed root is one of f, and f winds round the listed ones alone. */
  private static void assertRootsOf(UnaryOperator<Complex> f, Spectrum spectrum) {
    assertTrue(spectrum.isCounted(), spectrum.note());
    assertFalse(spectrum.roots().isEmpty());
    for (Root root : spectrum.roots()) {
      assertEquals(0, f.apply(new Complex(root.re(), root.im())).abs(), 1e-8, root.toString());
    }
    double left = (spectrum.bound() + spectrum.roots().get(spectrum.roots().size() - 1).re()) / 2;
    Complex[] corners = {
      new Complex(50), new Complex(50, 50), new Complex(left, 50), new Complex(left)
    };
    double turned = 0;
    Complex last = f.apply(corners[0]);
    for (int side = 0; side < 3; side++) {
      Complex step = corners[side + 1].subtract(corners[side]).divide(10_000);
      for (int j = 1; j <= 10_000; j++) {
        Complex next = f.apply(corners[side].add(step.multiply(j)));
        turned += next.divide(last).getArgument();
        last = next;
      }
    }
    assertEquals(turned / Math.PI, spectrum.size(), 1e-6, spectrum.toString());
  }

  private static Complex lag(Complex s, double delay) {
    return s.multiply(-delay).exp();
  }

  private static Link link(int target, int source, double gain, double delay) {
    return Link.of(target, source, Matrix.identity(1)).times(gain).through(Delay.fixed(delay));
  }

  private static Spectrum solve(LinearLoop.Builder loop) {
    return new RootSolver().open(Cancellation.NEVER).rightmost(loop.build(), 3);
  }
}
