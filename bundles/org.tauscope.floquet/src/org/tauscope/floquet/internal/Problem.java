package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.PeriodicPlant;
import org.tauscope.numerics.polynomial.PeriodicFit;

/** A periodic system with the time scales that decide how it is discretised. */
final class Problem {
  /** The angle through which the fastest solution may turn on an element of the first mesh. */
  private static final double TURN_PER_ELEMENT = 5;

  /** How many terms of a waveform's or coefficient's own series one such element takes on. */
  private static final double TERMS_PER_ELEMENT = 16;

  private static final double MOST_CYCLES = 1e5;

  private final double period;
  private final double fastestFrequency;
  private final Equations equations;
  private final Rates rates;
  private final List<PointDelay> heads = new ArrayList<>();
  private final List<Double> breaks = new ArrayList<>();
  private final double rate;
  private double coarsestWidth;
  private double reach;
  private boolean movingMemory;
  private double tailBound = Double.NEGATIVE_INFINITY;
  private double echoBound = Double.NEGATIVE_INFINITY;

  Problem(LinearSystem system, DelayOperators lookbacks) {
    List<Double> frequencies = CommonPeriod.frequencies(system);
    period = CommonPeriod.of(frequencies);
    fastestFrequency = frequencies.get(frequencies.size() - 1);
    if (fastestFrequency * period > 2 * Math.PI * MOST_CYCLES) {
      throw new Unconfirmed(
          "the frequencies lie too far apart for Floquet exponents; set the fastest to inf");
    }
    system.terms().forEach(term -> noteReach(term.delay(), 0));
    for (DelayLine line : system.lines()) {
      if (Equations.isActive(line)) {
        noteReach(line.delay(), line.latency());
        noteEchoes(line);
      }
    }
    Plant plant = new Plant(system, 1 / Math.max(period, reach));
    equations = new Equations(system, plant, lookbacks);
    rates = new Rates(system, plant);
    rate = Math.max(rates.rightOf(0), 1e-3 / Math.max(period, reach));
    coarsestWidth = Math.min(period, TURN_PER_ELEMENT / rate);
    PeriodicPlant periodic = system.periodic();
    if (periodic != null) {
      noteCycle(periodic.period(), plant.breaks(), plant.detail() / TERMS_PER_ELEMENT);
    }
    equations.lookbacks().stream().map(DelayOperator::points).forEach(heads::addAll);
    for (PointDelay head : heads) {
      if (head.frequency() > 0) {
        double swing = 2 * rate * (head.longest() - head.shortest()) / TURN_PER_ELEMENT;
        double elements = Math.max(swing, head.terms() / TERMS_PER_ELEMENT);
        noteCycle(PeriodicFit.PERIOD / head.frequency(), head.breakpoints(), elements);
      }
    }
  }

  private void noteReach(Delay delay, double latency) {
    if (Double.isFinite(delay.longest())) {
      reach = Math.max(reach, latency + delay.longest());
    } else {
      reach = Math.max(reach, latency + 2 * delay.mean());
      tailBound = Math.max(tailBound, delay.distribution().abscissa() / delay.width() / 2);
    }
  }

  private void noteEchoes(DelayLine line) {
    Delay delay = line.delay();
    movingMemory |= line.memory() != 0 && delay.isTimeVarying();
    if (line.memory() != 0 && (delay.isTimeVarying() || !delay.distribution().atoms().isEmpty())) {
      echoBound = Math.max(echoBound, Math.log(Math.abs(line.memory())) / delay.longest());
    }
  }

  private void noteCycle(double cycle, List<Double> phases, double elements) {
    coarsestWidth = Math.min(coarsestWidth, cycle / Math.max(1, elements));
    long cycles = Math.round(period / cycle);
    for (long k = 0; k < cycles && !phases.isEmpty(); k++) {
      for (double phase : phases) {
        breaks.add(cycle * ((double) k + phase / PeriodicFit.PERIOD));
      }
    }
  }

  double period() {
    return period;
  }

  Equations equations() {
    return equations;
  }

  /** Returns the times within one period at which a delay or a coefficient is not smooth. */
  List<Double> breaks() {
    return breaks;
  }

  /** Returns the width of the elements of the first mesh. */
  double coarsestWidth() {
    return coarsestWidth;
  }

  /** Returns how far back the system looks, the thin tail of an endless delay aside. */
  double reach() {
    return reach;
  }

  /** Returns the real part left of which cutting off an endless delay spoils the exponents. */
  double tailBound() {
    return tailBound;
  }

  /** Returns the slowest decay of the echoes in a line with memory, where exponents pile up. */
  double echoBound() {
    return echoBound;
  }

  Accuracy accuracy() {
    return movingMemory ? Accuracy.FRACTAL : breaks.isEmpty() ? Accuracy.SMOOTH : Accuracy.KINKED;
  }

  /** Returns whether a mesh with so many coefficients in a unit of time makes light work. */
  boolean isSmall(double density) {
    return density * Math.max(period, reach) * equations.size() * equations.groups() < 30_000
        && fastestFrequency * reach < 200;
  }

  /** Returns the rate against which errors of exponents are measured. */
  double unit() {
    return Math.min(rate, reach > 0 ? 1 / reach : fastestFrequency);
  }

  /** Returns the number of periods in one sweep: enough to tell the multipliers apart. */
  double periodsPerSweep() {
    double span = Math.max(reach, Math.min(1 / rate, 100 * period));
    return Math.max(1, Math.rint(span / period));
  }

  /** Returns whether a mesh resolves every solution that decays no faster than a real part. */
  boolean isResolved(Mesh mesh, double re) {
    return mesh.widest() * rates.rightOf(re) <= 1.5 * mesh.terms();
  }

  /** Returns why the search may have run out of work or memory, and what to do about it. */
  String excuse() {
    if (reach * rate > 500 && fastestFrequency < 30 * rate) {
      return "the delay spans too many oscillations of the system for Floquet exponents to be"
          + " confirmed; use simulate, or frequency = inf for the high-frequency limit";
    }
    if (fastestFrequency * reach > 600) {
      return "the modulation is too fast, against the delay, for Floquet exponents to be confirmed;"
          + " so fast a modulation acts as its limit, so set frequency = inf";
    }
    return period * rate > 3000
        ? "the period is too long, against the system's fastest rate, for Floquet exponents to be"
            + " confirmed; raise the frequency or use simulate"
        : "the Floquet exponents did not settle on the finest mesh that the limits on work and"
            + " memory allow; use simulate to judge this system";
  }
}
