package org.tauscope.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.result.SimulationResult;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.result.Trajectory.Ending;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/**
 * Judges a simulation by the roots or Floquet exponents of its loop, which other methods give.
 *
 * <p>Sampled at whole periods, the solution is a sum of powers of the multipliers. A difference
 * filter removes the listed ones behind the leader, and the run is long enough for the others to
 * have faded. What remains must obey the leader's own recurrence.
 */
final class ExponentReferee {
  /** What came of one comparison. */
  enum Verdict {
    AGREES,
    /** The exponents are not known, or lie too close together for a run of fair length. */
    NOT_COMPARABLE,
    FAILED,
    WRONG
  }

  record Judgement(Verdict verdict, double residual, String note) {}

  static final double ALLOWED_RESIDUAL = 1e-6;

  private static final double FADED = 17;
  private static final double LONGEST_RUN = 600;
  private static final int CHECKED_ROWS = 4;

  private ExponentReferee() {}

  static Judgement judge(RandomLoops.Loop loop) {
    return judge(loop, Specs.spectrum(loop.spec(), 4));
  }

  static Judgement judge(RandomLoops.Loop loop, Spectrum spectrum) {
    if (spectrum.roots().isEmpty()) {
      return new Judgement(Verdict.NOT_COMPARABLE, 0, spectrum.note());
    }
    double rate = spectrum.re();
    double gap = Math.min(3, rate - spectrum.bound());
    double step = Double.isNaN(loop.period()) ? 1.3 / gap : loop.period();
    Root first = spectrum.roots().get(0);
    Complex leader = new Complex(0, first.im() * step).exp();
    List<double[]> filters = new ArrayList<>();
    double gain = 1;
    for (Root root : spectrum.roots().subList(1, spectrum.roots().size())) {
      Complex multiplier = new Complex((root.re() - rate) * step, root.im() * step).exp();
      for (int k = 0; k < root.multiplicity() && root.im() >= 0; k++) {
        filters.add(annihilator(multiplier));
        gain *=
            leader.subtract(multiplier).abs()
                / 2
                * (root.im() > 0 ? leader.subtract(multiplier.conjugate()).abs() / 2 : 1);
      }
    }
    double rows =
        Math.ceil((FADED - Math.log(gain)) / gap / step) + 2 * filters.size() + 2 + CHECKED_ROWS;
    if (!(gain > 1e-3
        && rows * step < LONGEST_RUN
        && rate * rows * step < 60
        && rate * rows * step > -400)) {
      return new Judgement(Verdict.NOT_COMPARABLE, 0, "");
    }
    String spec =
        loop.spec()
            + "simulate s { until = %s step = %s tolerance = 1e-10 }".formatted(rows * step, step);
    SimulationResult result = Specs.result(spec);
    Trajectory run = result.panels().get(0);
    if (run.ending() != Ending.COMPLETE) {
      return new Judgement(
          run.ending() == Ending.FAILED ? Verdict.FAILED : Verdict.WRONG,
          0,
          run.note() + "\n" + spec);
    }
    double residual = residual(run, rate, filters, annihilator(leader));
    String behaviour = Specs.behaviour(result);
    boolean possible =
        switch (behaviour) {
          case "transient" -> true;
          case "rest" -> rate < 0;
          default -> Math.abs(rate) * rows * step < 1e-4;
        };
    return new Judgement(
        residual <= ALLOWED_RESIDUAL && possible ? Verdict.AGREES : Verdict.WRONG,
        residual,
        behaviour + " at the rate " + rate + ", residual " + residual + "\n" + spec);
  }

  /** Returns the real polynomial that vanishes at a multiplier, by rising powers. */
  private static double[] annihilator(Complex multiplier) {
    return Math.abs(multiplier.getImaginary()) < 1e-9 * multiplier.abs()
        ? new double[] {-multiplier.getReal(), 1}
        : new double[] {multiplier.abs() * multiplier.abs(), -2 * multiplier.getReal(), 1};
  }

  private static double residual(
      Trajectory run, double rate, List<double[]> filters, double[] leader) {
    double left = 0;
    double size = 0;
    for (int i = 0; i < run.states().size(); i++) {
      int state = i;
      double[] samples =
          IntStream.range(0, run.size())
              .mapToDouble(row -> run.state(row, state) * Math.exp(-rate * run.time(row)))
              .toArray();
      for (double[] filter : filters) {
        samples = filtered(samples, filter);
      }
      size = Math.max(size, lateSize(samples));
      left = Math.max(left, lateSize(filtered(samples, leader)));
    }
    return left / size;
  }

  private static double[] filtered(double[] samples, double[] filter) {
    return IntStream.rangeClosed(0, samples.length - filter.length)
        .mapToDouble(
            row ->
                IntStream.range(0, filter.length)
                    .mapToDouble(k -> filter[k] * samples[row + k])
                    .sum())
        .toArray();
  }

  private static double lateSize(double[] samples) {
    return Arrays.stream(samples, samples.length - CHECKED_ROWS, samples.length)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }
}
