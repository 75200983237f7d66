package org.tauscope.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.UnaryOperator;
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
import org.tauscope.solvers.reference.Lag;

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

  @Test
  void whatItCannotHandleIsRefusedWithItsName() {
    assertRefused("neutral term", recursion(1.5, Delay.fixed(1)));
    assertRefused("another distributed delay", recursion(0.5, UNIFORM));
    assertRefused(
        "periodic",
        LinearLoop.builder(1).period(1).link(Link.of(0, 0, time -> Matrix.diagonal(-1))));
    LinearLoop.Builder named = LinearLoop.builder(1);
    int w = named.group(Kind.ALGEBRAIC, 1);
    assertRefused("algebraic signal", named.link(link(0, w, 1, 1)).link(link(w, 0, -1, 1)));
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
