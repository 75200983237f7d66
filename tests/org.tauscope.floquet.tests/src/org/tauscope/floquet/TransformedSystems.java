package org.tauscope.floquet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/**
 * Constant systems in the variables x = P(t) y, for a periodic P that stretches the last state and
 * turns it against the one before. The exponents are the constant system's roots, which the root
 * solver counts on the characteristic equation.
 */
final class TransformedSystems {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Draws draws;
  private final int n;
  private final double period;
  private final double[][] a;
  private Draws.Wave stretch;
  private Draws.Wave turn;

  private TransformedSystems(Draws draws) {
    this.draws = draws;
    n = draws.whole(1, 3);
    period = draws.logUniform(0.2, 20);
    a = matrix(0.7);
    stretch = draws.wave(period, draws.logUniform(0.01, 2));
    turn = n == 1 ? Draws.Wave.NONE : draws.wave(period, draws.logUniform(0.05, 30));
  }

  private double[][] matrix(double size) {
    double[][] matrix = new double[n][n];
    Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, j -> draws.normal(size)));
    return matrix;
  }

  /**
   * A plant with a delay of its own: plain, lightly damped, stiff, symmetric or with a long delay.
   */
  static Trial withTerms(Draws draws) {
    TransformedSystems system = new TransformedSystems(draws);
    int n = system.n;
    double[][] a = system.a;
    double[][] b = system.matrix(0.5);
    double delay =
        draws.chance(0.3) ? system.period * draws.whole(1, 2) : draws.logUniform(0.01, 5);
    String kind =
        List.of("plain", "lightly damped", "stiff", "symmetric", "long delay")
            .get(draws.whole(0, 4));
    if (kind.equals("lightly damped") && n > 1) {
      a[0][1] = draws.logUniform(1, 60 / Math.max(1, delay / 3));
      a[1][0] = -a[0][1];
      a[0][0] = -draws.logUniform(1e-5, 1e-2);
      a[1][1] = a[0][0];
      b = system.matrix(draws.logUniform(1e-4, 0.1));
    } else if (kind.equals("stiff")) {
      a[0][0] = -draws.logUniform(30, 1e5);
      a[0][n - 1] += n > 1 ? a[0][0] * draws.normal(0.5) : 0;
      // A delayed term of the decay's own size makes exponents crowd, by the hundred at this limit.
      a[0][0] = n > 1 ? a[0][0] : Math.max(a[0][0], -300 / delay);
      b[0][0] = n > 1 ? 0 : a[0][0] * draws.uniform(-0.5, 0.5);
      system.turn = n == 2 ? Draws.Wave.NONE : system.turn;
    } else if (kind.equals("symmetric")) {
      a = Matrix.identity(n).times(a[0][0]).toRows();
      b = Matrix.identity(n).times(b[0][0]).toRows();
      // With a delay of whole periods P cancels in the delayed term too, see below.
      delay *= draws.chance(0.9) ? draws.uniform(0.5, 1) : 1;
    } else if (kind.equals("long delay")) {
      delay = draws.logUniform(5, 60);
      system.turn = n == 1 ? Draws.Wave.NONE : draws.wave(system.period, draws.logUniform(0.05, 1));
    }
    LinearSystem constant = delayed(a, b, delay, 0);
    if (draws.chance(0.25)) {
      Spectrum roots = Systems.solver("roots").rightmost(constant, 1);
      double shift = draws.signed(draws.logUniform(1e-7, 1e-3)) - roots.re();
      constant = Math.abs(shift * delay) < 3 ? delayed(a, b, delay, shift) : constant;
    }
    return system.trial("transformed, " + kind, constant, "");
  }

  /** Returns y' = a y + b y(t - delay) with all roots moved to the right. */
  private static LinearSystem delayed(double[][] a, double[][] b, double delay, double shift) {
    Matrix moved = Matrix.ofRows(b).times(Math.exp(shift * delay));
    return LinearSystem.of(
        Matrix.ofRows(a).plus(Matrix.identity(a.length).times(shift)),
        List.of(new DelayedTerm(moved, Delay.fixed(delay))),
        List.of());
  }

  /**
   * A plant under a line that commutes with P: on all states with a delay of whole periods, or of
   * any kind on the first state, which P then leaves alone.
   */
  static Trial withLine(Draws draws) {
    TransformedSystems system = new TransformedSystems(draws);
    int n = system.n;
    boolean whole = n == 1 || draws.chance(0.3);
    system.turn = whole || n == 3 ? system.turn : Draws.Wave.NONE;
    double mean =
        whole
            ? system.period * (system.period < 2 ? draws.whole(1, 3) : 1)
            : draws.logUniform(0.1, 5);
    String kernel =
        whole ? "" : List.of("", "sawtooth", "sine", "square", "gamma").get(draws.whole(0, 4));
    double second = kernel.equals("gamma") ? draws.uniform(2, 20) : mean * draws.uniform(0.05, 1);
    Delay delay =
        kernel.isEmpty()
            ? Delay.fixed(mean)
            : kernel.equals("gamma")
                ? Systems.delay(kernel, mean, second)
                : Systems.delay(kernel, mean, second, INF);
    double[] diagonal = IntStream.range(0, n).mapToDouble(i -> whole || i == 0 ? 1 : 0).toArray();
    DelayLine line =
        new DelayLine(
            "feedback",
            draws.uniform(-0.5, 2) / Math.max(1, mean / 5),
            Matrix.diagonal(diagonal),
            delay,
            !whole && draws.chance(0.3) ? draws.uniform(0, 0.3) : 0,
            draws.chance(0.5) ? draws.uniform(-0.6, 0.6) : 0,
            !whole && draws.chance(0.3) ? draws.logUniform(1, 1e4) : INF);
    String text =
        "line feedback { gain = %s; coupling = diagonal(%s); delay = %s; latency = %s; memory = %s; lowpass = %s }"
            .formatted(
                line.gain(),
                Arrays.toString(diagonal).replaceAll("[\\[\\]]", ""),
                kernel.isEmpty() ? mean : "%s(%s, %s)".formatted(kernel, mean, second),
                line.latency(),
                line.memory(),
                line.isFiltered() ? line.lowpass() : "inf");
    LinearSystem constant = LinearSystem.of(Matrix.ofRows(system.a), List.of(), List.of(line));
    return system.trial(
        line.memory() == 0 ? "transformed, line" : "transformed, memory", constant, text);
  }

  private Trial trial(String kind, LinearSystem constant, String line) {
    StringBuilder spec = new StringBuilder("system {\n");
    // A multiple of the identity commutes with P. Written out, its terms cancel to noise, which is
    // slow to bound.
    double corner = constant.a().get(0, 0);
    boolean commutes = constant.a().equals(Matrix.identity(n).times(corner)) && draws.chance(0.97);
    String[] rates = product(commutes ? constant.a().times(0) : constant.a(), "t");
    rates[n - 1] += " + %s * %s".formatted(stretch.rate(), turnedBack("t")[n - 1]);
    for (DelayedTerm term : constant.terms()) {
      String[] more = product(term.matrix(), "(t - " + term.delay().mean() + ")");
      Arrays.setAll(rates, i -> rates[i] + " + " + more[i]);
    }
    String[] turned = turned(rates, turn.at("t"));
    for (int i = 0; i < n; i++) {
      String own = n == 1 || i < n - 2 ? "0" : i == n - 1 ? "x" + (n - 2) : "(-x" + (n - 1) + ")";
      spec.append(
          " x%s' = %s + %s * %s + (%s) * x%1$s\n"
              .formatted(i, turned[i], turn.rate(), own, commutes ? corner : 0));
    }
    spec.append(" period = ").append(period).append("\n}\n").append(line);
    return new Trial(
        kind, spec.toString(), draws.count(), spectrum -> objection(constant, spectrum));
  }

  /** Returns D(t) M D(time)⁻¹ R(time)⁻¹ x(time), where P = R D. */
  private String[] product(Matrix matrix, String time) {
    String[] states = turnedBack(time);
    String[] rows = new String[n];
    for (int i = 0; i < n; i++) {
      List<String> terms = new ArrayList<>(List.of("0"));
      for (int j = 0; j < n; j++) {
        String power =
            (i == n - 1 ? stretch.at("t") : "0") + " - " + (j == n - 1 ? stretch.at(time) : "0");
        boolean scaled = i == j ? i == n - 1 && !time.equals("t") : Math.max(i, j) == n - 1;
        if (matrix.get(i, j) != 0) {
          terms.add(
              Specs.number(matrix.get(i, j))
                  + (scaled ? " * exp(" + power + ") * " : " * ")
                  + states[j]);
        }
      }
      rows[i] = String.join(" + ", terms);
    }
    return rows;
  }

  private String[] turnedBack(String time) {
    String[] states = new String[n];
    Arrays.setAll(states, i -> "x" + i + (time.equals("t") ? "" : time));
    return turned(states, "(-" + turn.at(time) + ")");
  }

  private String[] turned(String[] vector, String angle) {
    String[] result = vector.clone();
    if (!turn.equals(Draws.Wave.NONE)) {
      result[n - 2] =
          "(cos%s * (%s) - sin%s * (%s))".formatted(angle, vector[n - 2], angle, vector[n - 1]);
      result[n - 1] =
          "(sin%s * (%s) + cos%s * (%s))".formatted(angle, vector[n - 2], angle, vector[n - 1]);
    }
    return result;
  }

  /** Asks for ever more roots, until they cover the half-plane that the spectrum speaks of. */
  private Optional<String> objection(LinearSystem constant, Spectrum spectrum) {
    Spectrum roots = Systems.solver("roots").rightmost(constant, spectrum.size() + 1);
    while (roots.status().hasValue() && roots.bound() > spectrum.bound() && roots.size() < 200) {
      Spectrum more = Systems.solver("roots").rightmost(constant, 2 * roots.size() + 2);
      if (more.size() <= roots.size()) {
        break;
      }
      roots = more;
    }
    if (!roots.status().hasValue()) {
      return Optional.of("the reference failed, as " + roots.note());
    }
    // The root solver stops short of a memory's pile too, and can say nothing beyond.
    double reach = roots.bound();
    List<Root> within =
        spectrum.roots().stream().filter(root -> root.re() + root.error() >= reach).toList();
    return within.isEmpty() && !spectrum.roots().isEmpty() && roots.roots().isEmpty()
        ? Optional.empty()
        : KnownExponents.objection(roots.roots(), period, spectrum.withRoots(within));
  }
}
