package org.tauscope.analyses.internal.kernel;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.tauscope.core.figure.Points;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Modulation;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.result.KernelResult.Entry;

/** Samples a delay in time, its density and its transform, for the figure and the tables alike. */
final class Profiles {
  /** Two periods of the modulation. */
  static final double PHASES = 4 * Math.PI;

  private static final int STEPS = 400;

  /** How far on either side of a jump it is sampled, as a share of the range. */
  private static final double BESIDE = 1e-9;

  /** The weight beyond the part of an endless density that is shown. */
  private static final double TAIL = 1e-3;

  private Profiles() {}

  /** τ over the phase of the modulation. */
  static Points wave(Modulation modulation) {
    NavigableSet<Double> phases = steps(PHASES);
    for (double breakpoint : modulation.waveform().breakpoints()) {
      for (double phase = breakpoint; phase <= PHASES; phase += 2 * Math.PI) {
        bracket(phases, phase, PHASES);
      }
    }
    return sample(
        phases.subSet(0.0, true, PHASES, true).stream().toList(), x -> x, modulation::atPhase);
  }

  /** ρ over θ, without the atoms. The ends are left out, as a density may be infinite there. */
  static Points density(Delay delay) {
    if (delay.width() == 0) {
      return Points.of(new double[0], new double[0]);
    }
    double end = (end(delay) - delay.shortest()) / delay.width();
    NavigableSet<Double> places = steps(end);
    places.addAll(List.of(1e-4 * end, (1 - 1e-4) * end));
    delay.distribution().breakpoints().forEach(u -> bracket(places, u, end));
    return sample(
        places.subSet(0.0, false, end, false).stream().toList(),
        u -> delay.shortest() + u * delay.width(),
        u -> delay.distribution().density(u) / delay.width());
  }

  /** The longest delay, or for an endless one a delay that is rarely exceeded. */
  static double end(Delay delay) {
    if (Double.isFinite(delay.longest())) {
      return delay.longest();
    }
    // Short steps far beyond the mean; a density that is infinite at 0 spoils a sum from the left.
    double step = (delay.mean() - delay.shortest()) / delay.width() / STEPS;
    int index = 50 * STEPS;
    for (double tail = 0; index > STEPS && tail < TAIL; index--) {
      tail += step * delay.distribution().density(index * step);
    }
    return delay.shortest() + delay.width() * index * step;
  }

  /** g(iΩ), whose modulus is the paper's |χ(iΩ)|. */
  static Complex transform(Delay delay, double frequency) {
    Transform out = new Transform();
    delay.transform(0, frequency, out);
    return new Complex(out.re(), out.im());
  }

  /** |χ(iΩ)| over frequencies that suit all these delays. */
  static Points response(Delay delay, List<Entry> all) {
    return sample(
        List.copyOf(steps(highestFrequency(all))), x -> x, x -> transform(delay, x).abs());
  }

  /** Past the plant's frequency and, unless that would dwarf it, past the first zeros of χ. */
  static double highestFrequency(List<Entry> all) {
    double plant = 0;
    double spread = 0;
    double longest = 0;
    for (Entry entry : all) {
      plant = entry.plantFrequency() > plant ? entry.plantFrequency() : plant;
      spread = Math.max(spread, end(entry.delay()) - entry.delay().shortest());
      longest = Math.max(longest, end(entry.delay()));
    }
    double zeros = 5 * Math.PI / (spread > 0 ? spread : longest > 0 ? longest : 1);
    return plant > 0 ? Math.max(2 * plant, Math.min(zeros, 6 * plant)) : zeros;
  }

  private static NavigableSet<Double> steps(double end) {
    NavigableSet<Double> values = new TreeSet<>();
    for (int i = 0; i <= STEPS; i++) {
      values.add(end * ((double) i / STEPS));
    }
    return values;
  }

  private static void bracket(NavigableSet<Double> values, double jump, double range) {
    values.subSet(jump - BESIDE * range, jump + BESIDE * range).clear();
    values.add(jump - BESIDE * range);
    values.add(jump + BESIDE * range);
  }

  private static Points sample(List<Double> at, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    return Points.of(
        at.stream().mapToDouble(x::applyAsDouble).toArray(),
        at.stream().mapToDouble(y::applyAsDouble).toArray());
  }
}
