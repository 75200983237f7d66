package org.tauscope.analyses.paper;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.analyses.paper.Paper.LAMBDA;
import static org.tauscope.analyses.paper.Paper.OMEGA;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tauscope.analyses.internal.map.closedform.ClosedForms;

/** Puts the overlay's points into the boundary formulas just as the paper prints them. */
class PrintedFormulasTest {
  /** An arcsine near ±1 keeps only half of the digits. */
  private static final double TOLERANCE = 1e-6;

  private interface Misfit {
    double at(double x, double y, double frequency, boolean dashed);
  }

  @Test
  void phaseAndGain() {
    check(
        2,
        2,
        (phi, gain, w, dashed) -> {
          double chi = Paper.chi("sawtooth", 0.5 * w);
          double detuning = OMEGA - w;
          double size = LAMBDA * LAMBDA + detuning * detuning;
          double printed = sqrt(size / (sin(w) * sin(w) + (chi - cos(w)) * (chi - cos(w))));
          double sine = printed * (chi * (LAMBDA * sin(w) + detuning * cos(w)) - detuning) / size;
          return abs(printed - abs(gain)) + offBranch(phi, sine, dashed);
        });
  }

  @Test
  void gainAndAmplitudeWithPhase() {
    check(
        6,
        2,
        (gain, eps, w, dashed) -> amplitudeMisfit(gain, Paper.chi("sine", w * eps), w, PI / 4));
  }

  @Test
  void gainAndAmplitudeWithLatency() {
    check(
        12,
        1,
        (gain, eps, w, dashed) -> amplitudeMisfit(gain, Paper.chi("square", w * eps), w, 0.2 * w));
  }

  @Test
  void delayAndGainWithLatency() {
    check(
        8,
        1,
        (tau, gain, w, dashed) -> {
          double p = LAMBDA * cos(0.2 * w) - (OMEGA - w) * sin(0.2 * w);
          double q = LAMBDA * sin(0.2 * w) + (OMEGA - w) * cos(0.2 * w);
          return delayMisfit(gain, tau, w, p, q, dashed);
        });
  }

  @Test
  void gainAndDelayBesideASecondLine() {
    check(
        16,
        2,
        (gain, tau, w, dashed) -> {
          double chi = Paper.chi("sawtooth", 0.5 * w);
          double p = LAMBDA - 0.1 * (1 - cos(2 * w) * chi);
          return delayMisfit(gain, tau, w, p, OMEGA - w - 0.1 * sin(2 * w) * chi, dashed);
        });
  }

  @Test
  void twoDelays() {
    check(
        13,
        5,
        (first, second, w, dashed) -> {
          Complex sum = new Complex(0.05 + 0.2 - LAMBDA, w - OMEGA);
          Complex a = sum.reciprocal().multiply(-0.05 * Paper.chi("sawtooth", 0.25 * w));
          Complex b = a.multiply(0.2 / 0.05);
          double alpha = Math.acos((1 + a.abs() * a.abs() - b.abs() * b.abs()) / (2 * a.abs()));
          double beta = Math.acos((1 + b.abs() * b.abs() - a.abs() * a.abs()) / (2 * b.abs()));
          double u = w * first - a.getArgument() + PI;
          double v = w * second - b.getArgument() + PI;
          return Math.min(turns(u - alpha) + turns(v + beta), turns(u + alpha) + turns(v - beta));
        });
  }

  private static double amplitudeMisfit(double gain, double chi, double w, double phi) {
    double numerator = LAMBDA * sin(w + phi) + (OMEGA - w) * cos(w + phi);
    return abs(gain * sin(w) - numerator)
        + abs(chi * numerator - LAMBDA * sin(phi) - (OMEGA - w) * cos(phi));
  }

  private static double delayMisfit(
      double gain, double tau, double w, double p, double q, boolean dashed) {
    double chi = Paper.chi("sawtooth", 0.5 * w);
    double root = sqrt(Math.max(0, p * p * chi * chi - (1 - chi * chi) * q * q));
    return abs(abs(gain * (1 - chi * chi) - p) - root)
        + offBranch(w * tau, q / (gain * chi), dashed);
  }

  private static double offBranch(double angle, double sine, boolean dashed) {
    double first = asin(Math.max(-1, Math.min(1, sine)));
    return turns(angle - (dashed ? PI - first : first));
  }

  private static double turns(double angle) {
    return abs(Math.IEEEremainder(angle, 2 * PI));
  }

  /** A piece starts on the last point of the one before it, which may be of the other branch. */
  private static void check(int figure, int panel, Misfit misfit) {
    int checked = 0;
    for (ClosedForms.Piece piece :
        ClosedForms.of(Paper.request(Paper.spec(figure)).panels().get(panel))) {
      for (ClosedForms.Point p : piece.points().subList(1, piece.points().size())) {
        if (p.y() > 0) {
          double upper = misfit.at(p.x(), p.y(), p.frequency(), piece.dashed());
          double lower = misfit.at(p.x(), p.y(), -p.frequency(), piece.dashed());
          assertEquals(0, upper < TOLERANCE ? upper : lower, TOLERANCE, p.toString());
          checked++;
        }
      }
    }
    assertTrue(checked > 200);
  }
}
