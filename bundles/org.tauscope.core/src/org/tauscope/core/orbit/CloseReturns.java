package org.tauscope.core.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tauscope.numerics.linear.Vectors;

/**
 * Finds the stretches of a simulation that nearly close, and so lie near an orbit (Auerbach,
 * Cvitanović, Eckmann, Gunaratne and Procaccia 1987).
 */
final class CloseReturns {
  /** A stretch with a smaller gap is a motion that has settled. */
  private static final double SETTLED = 2e-3;

  private static final int MOST_PEAKS_IN_A_LOOP = 24;
  private static final int MOST_STARTS = 400;
  private static final int FEWEST_ROWS = 6;
  private static final int OUTLINE = 48;

  /** How far a stretch's length may be from the guessed period, as the logarithm of their ratio. */
  private static final double PERIOD_GAP = 0.45;

  /**
   * A stretch that nearly closes.
   *
   * @param from its first row, with a fraction
   * @param gap between its ends, against its size
   * @param score the lower, the more it looks like the orbit that is wanted
   */
  record Stretch(double from, double rows, double gap, double score) {}

  private final List<double[]> rows;
  private final double step;
  private final double reach;
  private final OrbitGuess guess;
  private final int states;
  private final double[] peaks;

  /**
   * Reads a simulation.
   *
   * @param step the time between its rows; negative if it ran backwards
   * @param reach over how long a time its states must agree, which is 0 without delays
   */
  CloseReturns(List<double[]> rows, double step, double reach, OrbitGuess guess) {
    this.rows = rows;
    this.step = step;
    this.reach = reach / Math.abs(step);
    this.guess = guess;
    states = rows.isEmpty() ? 0 : rows.get(0).length;
    double[] found = {};
    for (int i = 0; i < states && found.length < 3; i++) {
      double[] own = peaks(i);
      found = own.length > found.length ? own : found;
    }
    peaks = found;
  }

  /** Returns how often the first state that oscillates has a maximum. */
  int oscillations() {
    return peaks.length;
  }

  private double[] peaks(int state) {
    DoubleStream.Builder found = DoubleStream.builder();
    double valley = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int row = 1; row + 1 < rows.size(); row++) {
      double before = rows.get(row - 1)[state];
      double here = rows.get(row)[state];
      double after = rows.get(row + 1)[state];
      valley = Math.min(valley, before);
      largest = Math.max(largest, Math.abs(before));
      // A smaller rise may be the integrator's error about a state of rest.
      if (here > before
          && here >= after
          && here - valley > 1e-5 * Math.abs(here) + 1e-6 * largest) {
        found.add(row + (after - before) / (2 * (2 * here - before - after)));
        valley = here;
      }
    }
    return found.build().toArray();
  }

  /** Returns stretches from peak to peak, and from the start, the most promising first. */
  List<Stretch> free() {
    List<Stretch> found = new ArrayList<>();
    int stride = peaks.length / MOST_STARTS + 1;
    for (int first = 0; first < peaks.length; first += first < MOST_PEAKS_IN_A_LOOP ? 1 : stride) {
      double least = Double.POSITIVE_INFINITY;
      for (int count = 1; count <= MOST_PEAKS_IN_A_LOOP && first + count < peaks.length; count++) {
        least = add(found, peaks[first], peaks[first + count] - peaks[first], count, least);
      }
    }
    // Near an orbit that repels strongly, only the first turn is of use.
    double turn =
        guess.hasPeriod()
            ? guess.period() / Math.abs(step)
            : peaks.length > 0 ? 2 * peaks[Math.min(1, peaks.length - 1)] : 0;
    List<Stretch> first = new ArrayList<>();
    for (int k = -20; k <= 20; k++) {
      add(
          first,
          0,
          turn * (guess.hasPeriod() ? Math.exp(k * PERIOD_GAP / 21) : (k + 25) / 45.0),
          1,
          Double.POSITIVE_INFINITY);
    }
    first.stream().min(Comparator.comparingDouble(Stretch::gap)).ifPresent(found::add);
    found.sort(Comparator.comparingDouble(Stretch::score));
    return found;
  }

  /** Returns stretches of one period that start with a cycle of the forcing, the best first. */
  List<Stretch> forced(double period, int cycles) {
    List<Stretch> found = new ArrayList<>();
    double length = period / Math.abs(step);
    for (int k = 0; k * length / cycles < rows.size(); k++) {
      add(found, k * length / cycles, length, 1, Double.POSITIVE_INFINITY);
    }
    found.sort(Comparator.comparingDouble(Stretch::score));
    return found;
  }

  /** Adds a stretch unless it merely repeats a shorter one, and returns the least gap so far. */
  private double add(List<Stretch> found, double from, double length, int peakCount, double least) {
    double periodGap = guess.periodGap(length * Math.abs(step));
    if (length < FEWEST_ROWS
        || from + length > rows.size() - 1
        || periodGap > PERIOD_GAP
        || least < SETTLED / 4) {
      return least;
    }
    List<double[]> outline =
        IntStream.range(0, OUTLINE).mapToObj(k -> at(from + length * k / OUTLINE)).toList();
    double[] ranges = new double[states];
    double greatest = 0;
    for (int i = 0; i < states; i++) {
      int state = i;
      DoubleSummaryStatistics values =
          outline.stream().mapToDouble(sample -> sample[state]).summaryStatistics();
      ranges[i] = values.getMax() - values.getMin();
      greatest = Math.max(greatest, ranges[i]);
      ranges[i] += 1e-4 * Math.abs(values.getMax());
    }
    double window = Math.min(Math.min(reach, length), rows.size() - 1 - from - length);
    int offsets = reach > 0 ? 5 : 1;
    double sum = 0;
    for (int k = 0; k < offsets; k++) {
      double[] start = at(from + window * k / offsets);
      double[] end = at(from + length + window * k / offsets);
      for (int i = 0; i < states; i++) {
        sum += Math.pow((end[i] - start[i]) / (ranges[i] + 1e-6 * greatest), 2);
      }
    }
    double gap = Math.sqrt(sum / (offsets * states));
    if (!(gap < least) || window < Math.min(reach, length) / 2 && from > length) {
      return least;
    }
    double shortness =
        guess.hasPeriod()
            ? 2 * periodGap
            : gap < SETTLED && endsWith(length, ranges) ? 0 : 0.05 * peakCount;
    found.add(new Stretch(from, length, gap, gap / 2 + guess.distance(outline) + shortness));
    return gap;
  }

  /** Returns whether the run ends by repeating itself, which a chance return in chaos does not. */
  private boolean endsWith(double length, double[] ranges) {
    double end = rows.size() - 1.0;
    return IntStream.range(0, 8)
        .mapToDouble(k -> end - (end - length) * k / 24)
        .allMatch(
            row ->
                IntStream.range(0, states)
                    .allMatch(
                        i ->
                            Math.abs(at(row)[i] - at(row - length)[i])
                                <= 10 * SETTLED * ranges[i]));
  }

  /** Interpolates the rows by the cubic through the nearest four. */
  private double[] at(double row) {
    int first = Math.max(0, Math.min(rows.size() - 4, (int) row - 1));
    double x = row - first;
    double[] state = new double[states];
    Vectors.addMultiple(state, -(x - 1) * (x - 2) * (x - 3) / 6, rows.get(first));
    Vectors.addMultiple(state, x * (x - 2) * (x - 3) / 2, rows.get(first + 1));
    Vectors.addMultiple(state, -x * (x - 1) * (x - 3) / 2, rows.get(first + 2));
    Vectors.addMultiple(state, x * (x - 1) * (x - 2) / 6, rows.get(first + 3));
    return state;
  }

  /** Returns a stretch as a closed curve, with its gap spread evenly over it. */
  CollocatedOrbit closed(Stretch stretch, double parameter) {
    double[] gap = MathArrays.ebeSubtract(at(stretch.from() + stretch.rows()), at(stretch.from()));
    DoubleFunction<double[]> curve =
        phase -> {
          double share = step > 0 ? phase : 1 - phase;
          double[] state = at(stretch.from() + share * stretch.rows());
          Vectors.addMultiple(state, 0.5 - share, gap);
          return state;
        };
    return CollocatedOrbit.of(curve, stretch.rows() * Math.abs(step), parameter);
  }
}
