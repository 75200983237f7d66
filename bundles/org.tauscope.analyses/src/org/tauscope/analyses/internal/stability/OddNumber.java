package org.tauscope.analyses.internal.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Sweep;
import org.tauscope.numerics.linear.RealLu;

/**
 * Tests for the odd-number limitation. Every line vanishes at s = 0 and every kernel is 1 there, so
 * the characteristic function has H(0) = det(-A - Σ B) whatever the controller is. H is real on the
 * positive axis and tends to +∞, so H(0) &lt; 0 forces a positive root.
 */
public final class OddNumber {

  /** Above this condition number, rounding could decide the sign; then nothing is claimed. */
  private static final double WORST_CONDITION = 1e10;

  /** A dense determinant of more rows is not worth a sentence. */
  private static final int MOST_SIGNALS = 400;

  private OddNumber() {}

  /** Returns whether the limitation is proved for a loop. */
  public static boolean applies(LinearLoop loop) {
    LinearLoop plant = loop.uncontrolled();
    int n = plant.signals();
    if (loop.lines().isEmpty()
        || n > MOST_SIGNALS
        || loop.point().trivialModes() > 0
        || plant.features().contains(Feature.PERIODIC_COEFFICIENT)
        || !plant.groups().stream().allMatch(SignalGroup::isIntegrated)) {
      return false;
    }
    double[] atZero = new double[n * n];
    double[] sizes = new double[n * n];
    for (Link link : plant.links()) {
      int corner =
          n * plant.groups().get(link.target()).offset()
              + plant.groups().get(link.source()).offset();
      for (int i = 0; i < link.matrix().rows(); i++) {
        for (int j = 0; j < link.matrix().columns(); j++) {
          double entry = link.gain() * link.matrix().get(i, j);
          atZero[corner + n * i + j] -= entry;
          sizes[corner + n * i + j] += Math.abs(entry);
        }
      }
    }
    RealLu lu = new RealLu(n);
    return lu.factor(atZero)
        && lu.determinantSign() < 0
        && condition(lu, sizes, n) < WORST_CONDITION;
  }

  /** Bounds the spectral radius of |M⁻¹| times the sizes of M's terms, which no unit changes. */
  private static double condition(RealLu lu, double[] sizes, int n) {
    double[] vector = new double[n];
    Arrays.fill(vector, 1);
    double bound = 0;
    for (int iteration = 0; iteration < 4; iteration++) {
      double[] terms = new double[n];
      for (int k = 0; k < sizes.length; k++) {
        terms[k / n] += sizes[k] * vector[k % n];
      }
      double[] image = new double[n];
      lu.absoluteInverseTimes(terms, image);
      bound = 0;
      for (int i = 0; i < n; i++) {
        bound = Math.max(bound, image[i] / vector[i]);
      }
      vector = image;
    }
    return bound;
  }

  /** Why no delay line can stabilise this system, if the odd-number limitation applies. */
  public static Optional<String> explanation(LinearLoop loop) {
    return applies(loop) ? Optional.of(explanation("", loop)) : Optional.empty();
  }

  /** The argument needs constant coefficients, so it proves nothing at a finite frequency. */
  public static String explanation(String where, LinearLoop loop) {
    return "Odd-number limitation: "
        + where
        + "the plant has an odd number of real positive roots. The control force vanishes for any"
        + " constant state, so no root can cross zero and one of them stays positive: no gain,"
        + " coupling, delay or delay distribution can help."
        + (loop.isTimeVarying()
            ? " This is proved for the high-frequency limit, not for a finite frequency."
            : "");
  }

  /** Why nothing is stable, if the odd-number limitation holds wherever it is tried. */
  public static List<String> explanation(Model model, List<Sweep> ranges) {
    List<LinearLoop> loops =
        ParameterSpace.samples(model.loops(Sweep.names(ranges), Cancellation.NEVER), ranges);
    return loops.isEmpty() || !loops.stream().allMatch(OddNumber::applies)
        ? List.of()
        : List.of(explanation("", loops.get(0)));
  }
}
