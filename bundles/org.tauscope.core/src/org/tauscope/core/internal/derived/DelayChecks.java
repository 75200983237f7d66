package org.tauscope.core.internal.derived;

import static org.tauscope.core.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.numerics.polynomial.PeriodicFit;

/**
 * Compares what a delay states about itself with quadrature of its waveform or density. Each check
 * returns what it saw, or throws with the first place where a promise is broken.
 */
public final class DelayChecks {
  /** What the quadrature itself may be off by, relative to G(Re z). */
  private static final double QUADRATURE_ERROR = 1e-11;

  private static final double[] HEIGHTS = {0, 1e-9, 1e-3, 0.4, 1.7, -5.3, 12.1, 27.9, 83};
  private static final double[] FAR_HEIGHTS = {310, -2900};

  private final @Nullable Waveform wave;
  private final Distribution shape;
  private final double scale;
  private @Nullable QuadratureRule rule;

  /** Prepares the checks; none runs yet. */
  public DelayChecks(Delay delay) {
    Modulation modulation = delay.modulation();
    wave = modulation == null ? null : modulation.waveform();
    shape = wave == null ? delay.distribution() : wave.distribution();
    scale = Double.isFinite(shape.end()) ? 1 : Math.max(1, delay.mean() / delay.width());
  }

  /** Says what a delay is, in a few words. */
  public static String describe(Delay delay) {
    return delay.width() == 0
        ? "fixed delay of " + brief(delay.shortest())
        : "delay from " + brief(delay.shortest()) + " to " + brief(delay.longest());
  }

  /** Says what went wrong; a fault of the kernel's own code keeps its class name. */
  public static String describe(Throwable fault) {
    return fault instanceof InvalidSystemException || fault instanceof AnalysisException
        ? String.valueOf(fault.getMessage())
        : "the kernel threw " + fault;
  }

  /** No weight lies in the future, or beyond the stated end. */
  public String causality() {
    require(
        shape.end() == 1 || shape.end() == Double.POSITIVE_INFINITY,
        () -> "end() must be 1 or infinity, not " + brief(shape.end()));
    for (Atom atom : shape.atoms()) {
      require(
          atom.position() >= 0 && atom.position() <= shape.end() && atom.weight() >= 0,
          () -> "an atom of weight " + brief(atom.weight()) + " lies at " + brief(atom.position()));
    }
    for (double beyond : new double[] {1e-6, 0.01, 0.3, 1, 10}) {
      for (double u : new double[] {-beyond, shape.end() + beyond}) {
        require(
            Double.isInfinite(u) || shape.density(u) == 0,
            () -> "the density is not 0 at u = " + brief(u) + ", outside its range");
      }
    }
    return "no weight lies outside the delay's range";
  }

  /** The transform at zero and the integral of the density are both 1. */
  public String weight() {
    Complex atZero = valueAt(Complex.ZERO, false);
    require(
        atZero.subtract(1).abs() <= 1e-12 + shape.accuracy(),
        () -> "the transform at 0 is " + show(atZero) + ", not 1");
    double weight = rule().weight();
    require(
        Math.abs(weight - 1) <= QUADRATURE_ERROR + shape.accuracy(),
        () -> "the density and atoms weigh " + Numbers.rounded(weight, 13) + ", not 1");
    return "the total weight is 1";
  }

  /** The transform is that of the waveform or density, to the accuracy that it claims. */
  public String transform() {
    return agreement(false, "G");
  }

  /** The same holds for its derivative. */
  public String derivative() {
    return agreement(true, "G'");
  }

  /** The bounds by which the root solver chooses its steps hold, also far from the origin. */
  public String bounds() {
    for (double x : realParts()) {
      double size = valueAt(new Complex(x), false).getReal();
      double slope = -valueAt(new Complex(x), true).getReal();
      for (double[] heights : List.of(HEIGHTS, FAR_HEIGHTS)) {
        for (double y : heights) {
          Complex z = new Complex(x, y);
          double falloff = shape.falloff(x, Math.abs(y));
          require(
              valueAt(z, false).abs() <= size * (falloff + 1e-9),
              () -> "|G(z)| is not within G(Re z), times any falloff, at z = " + show(z));
          require(
              valueAt(z, true).abs() <= falloff * slope + 1e-9 * size * scale,
              () -> "|G'(z)| is not within -G'(Re z), times any falloff, at z = " + show(z));
        }
      }
      double[] series = rule().taylor(x, 0, 0, 3);
      double ratio = series[2] == 0 ? 0 : -2 * series[4] / series[2];
      require(
          ratio <= shape.reach(x) * (1 + 1e-6),
          () -> "reach(" + brief(x) + ") is below G''/-G', which is " + brief(ratio));
    }
    return "|G| and |G'| stay within their values on the real axis";
  }

  /** The waveform repeats, has the stated range, and gives the stated density. */
  public String waveform() {
    Waveform stated = Objects.requireNonNull(wave);
    Waveform fitted = FittedWaveform.of(stated);
    double range = fitted.maximum() - fitted.minimum();
    require(
        Math.abs(stated.minimum() - fitted.minimum())
                + Math.abs(stated.maximum() - fitted.maximum())
            <= 1e-10 * range,
        () ->
            "it ranges from "
                + brief(fitted.minimum())
                + " to "
                + brief(fitted.maximum())
                + ", not from "
                + brief(stated.minimum())
                + " to "
                + brief(stated.maximum()));
    for (int i = 0; i < 37; i++) {
      double u = (i + Math.E / 7) / 37;
      double phase = PeriodicFit.PERIOD * u;
      for (int cycle : new int[] {-3, -1, 1, 50}) {
        require(
            Math.abs(stated.value(phase + cycle * PeriodicFit.PERIOD) - stated.value(phase))
                <= 1e-9 * range,
            () -> "its value at the phase " + brief(phase) + " differs " + cycle + " periods on");
      }
      double density = fitted.distribution().density(u);
      require(
          Math.abs(shape.density(u) - density) <= 1e-6 * (1 + density),
          () ->
              "the density at u = "
                  + brief(u)
                  + " is "
                  + brief(shape.density(u))
                  + ", but the waveform gives "
                  + brief(density));
    }
    return "it is 2π-periodic, with the stated range and density";
  }

  private String agreement(boolean slope, String symbol) {
    double worst = 0;
    for (double x : realParts()) {
      double size = rule().taylor(x, 0, 0, 1)[0] * (slope ? scale : 1);
      for (double y : HEIGHTS) {
        Complex z = new Complex(x, y / scale);
        double[] series = rule().taylor(x, z.getImaginary(), 0, 2);
        Complex expected = new Complex(series[slope ? 2 : 0], series[slope ? 3 : 1]);
        Complex actual = valueAt(z, slope);
        double error = actual.subtract(expected).abs() / size;
        require(
            error <= QUADRATURE_ERROR + shape.accuracy() * (1 + z.abs()),
            () ->
                symbol
                    + "("
                    + show(z)
                    + ") is "
                    + show(actual)
                    + ", but quadrature gives "
                    + show(expected)
                    + " (off by "
                    + Numbers.rounded(error, 2)
                    + ")");
        worst = Math.max(worst, error);
      }
    }
    return symbol + " agrees with quadrature to " + Numbers.rounded(Math.max(worst, 1e-16), 1);
  }

  private List<Double> realParts() {
    List<Double> parts = new ArrayList<>(List.of(0.0, 1e-7, 0.6 / scale, 9 / scale));
    if (Double.isFinite(shape.end())) {
      parts.addAll(List.of(-0.8, -7.0, -30.0));
    } else {
      parts.add(Math.max(0.25 * shape.abscissa(), -1 / scale));
    }
    return parts;
  }

  private QuadratureRule rule() {
    if (rule == null) {
      Measure measure = wave == null ? Measure.of(shape) : FittedWaveform.of(wave).measure();
      rule = measure.rule(Double.isFinite(shape.end()) ? 12 : 400);
    }
    return rule;
  }

  private Complex valueAt(Complex z, boolean slope) {
    Transform out = new Transform();
    shape.transform(z.getReal(), z.getImaginary(), out);
    return slope ? new Complex(out.slopeRe(), out.slopeIm()) : new Complex(out.re(), out.im());
  }

  private static String show(Complex z) {
    String sign = z.getImaginary() < 0 ? " - " : " + ";
    return Numbers.rounded(z.getReal(), 7)
        + (z.getImaginary() == 0
            ? ""
            : sign + Numbers.rounded(Math.abs(z.getImaginary()), 7) + "i");
  }

  private static void require(boolean kept, Supplier<String> otherwise) {
    if (!kept) {
      throw new InvalidSystemException(otherwise.get());
    }
  }
}
