package org.tauscope.analyses.internal.map.closedform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/**
 * A system whose roots are those of s + Σ K exp(-iφ - sδ) (1 - χ exp(-sτ0)) = λ + iω, and their
 * conjugates.
 *
 * @param growth λ
 * @param frequency ω, positive
 * @param lines at least one
 */
record Focus(double growth, double frequency, List<FocusLine> lines) {
  private static final double ROUNDING = 1e-10;

  /**
   * Finds the form in any basis: A has the eigenvalues λ ± iω, so J = (A - λ) / ω squares to -1,
   * and each coupling must be a + bJ, which acts as the number a + ib.
   */
  static Optional<Focus> of(LinearLoop loop) {
    LinearSystem system =
        loop.states() == 2 && loop.point().trivialModes() == 0
            ? loop.asLinearSystem().orElse(null)
            : null;
    if (system == null
        || !system.terms().isEmpty()
        || system.lines().isEmpty()
        || system.isTimeVarying()) {
      return Optional.empty();
    }
    double growth = trace(system.a()) / 2;
    Matrix turning = system.a().plus(Matrix.identity(2).times(-growth));
    double frequency = Math.sqrt(-trace(turning.times(turning)) / 2);
    if (!(frequency > 0)) {
      return Optional.empty();
    }
    List<FocusLine> lines = new ArrayList<>();
    for (DelayLine line : system.lines()) {
      lineOf(line, turning.times(1 / frequency)).ifPresent(lines::add);
    }
    return lines.size() == system.lines().size()
        ? Optional.of(new Focus(growth, frequency, lines))
        : Optional.empty();
  }

  /** λ + i(ω - Ω) less the lines that do not move: what the others must equal at s = iΩ. */
  Complex remainder(double crossing, int moving, int alsoMoving) {
    Complex rest = new Complex(growth, frequency - crossing);
    for (int k = 0; k < lines.size(); k++) {
      if (k != moving && k != alsoMoving) {
        FocusLine line = lines.get(k);
        rest =
            rest.subtract(
                line.turn(crossing).multiply(line.difference(crossing)).multiply(line.gain()));
      }
    }
    return rest;
  }

  /** W = p + iq, which K (1 - χ exp(-iΩτ0)) of one line must equal at s = iΩ. */
  Complex demand(double crossing, int line) {
    return remainder(crossing, line, line).multiply(lines.get(line).turn(crossing).conjugate());
  }

  private static Optional<FocusLine> lineOf(DelayLine line, Matrix j) {
    Delay delay = line.delay();
    Matrix coupling = line.coupling();
    double re = trace(coupling) / 2;
    double im = -trace(coupling.times(j)) / 2;
    double size = Math.hypot(re, im);
    Matrix rest = coupling.plus(Matrix.identity(2).times(-re)).plus(j.times(-im));
    boolean commutes =
        Math.abs(rest.get(0, 0)) <= ROUNDING * size * (1 + Math.abs(j.get(0, 0)))
            && Math.abs(rest.get(0, 1)) <= ROUNDING * size * Math.abs(j.get(0, 1))
            && Math.abs(rest.get(1, 0)) <= ROUNDING * size * Math.abs(j.get(1, 0));
    if (!commutes || line.memory() != 0 || line.isFiltered() || delay.distribution().end() != 1) {
      return Optional.empty();
    }
    double amplitude = delay.width() / 2;
    return Optional.of(
        new FocusLine(
            line.gain() * size,
            -Math.atan2(im, re),
            line.latency(),
            delay.shortest() + amplitude,
            amplitude,
            delay.distribution()));
  }

  private static double trace(Matrix matrix) {
    return matrix.get(0, 0) + matrix.get(1, 1);
  }
}
