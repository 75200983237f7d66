package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.Switching;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;

/**
 * Searches a step for a smooth pulse or front that depends on a state. The sharp parts of the
 * equations are enclosed over the box that their arguments pass through, and the step is halved
 * wherever an enclosure holds more than the samples explain. Only true values condemn a step, so a
 * loose enclosure costs time but changes no solution.
 */
final class PulseSearch {
  /** A part is unresolved if it makes half its change within a step halved so many times. */
  private static final int NARROW = 5;

  /** A part that changes by less than this share of its size has no pulse. */
  private static final double PROMINENT = 0.25;

  private static final double NEGLIGIBLE = 1e-250;
  private static final double ROUNDING = 1e-14;
  private static final int DEEPEST = 48;
  private static final int MOST_SPANS = 400;

  /** After so many steps that could not be cleared, the search is given up. */
  private static final int MOST_UNCLEARED = 100;

  private final @Nullable Switching switching;
  private final PlantArguments arguments;
  private final PiecewisePolynomial pieces;
  private final int parts;
  private final double[] signals;
  private final double[] lowArguments;
  private final double[] highArguments;
  private final double[] low;
  private final double[] high;
  private final double[] least;
  private final double[] greatest;

  /** The middle of the span at each depth, and then the two ends of the step. */
  private final @Nullable Sample[] samples = new Sample[DEEPEST + 3];

  private int spans;
  private int uncleared;

  private record Sample(double[] arguments, double[] parts) {}

  PulseSearch(LoopEquations loop, PiecewisePolynomial pieces) {
    this.pieces = pieces;
    Switching own = loop.plant().switching().orElse(null);
    switching = own;
    arguments = loop.arguments();
    parts = own == null ? 0 : own.sharpParts();
    signals = new double[loop.signals()];
    lowArguments = new double[loop.plant().arguments()];
    highArguments = lowArguments.clone();
    low = new double[parts];
    high = new double[parts];
    least = new double[parts];
    greatest = new double[parts];
  }

  /** Returns whether some step was only sampled, because its bounds stayed too wide. */
  boolean leftUnbounded() {
    return uncleared > 0;
  }

  /** Returns whether the drafted step is too long for a sharp part. */
  boolean findsPulse(Step step) {
    if (switching == null || parts == 0 || uncleared >= MOST_UNCLEARED) {
      return false;
    }
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    spans = 0;
    double from = step.at(0);
    double to = step.at(1);
    Sample first = sample(switching, from, DEEPEST + 1);
    Sample last = sample(switching, to, DEEPEST + 2);
    boolean found = search(switching, from, to, first, last, 0);
    uncleared += !found && spans > MOST_SPANS ? 1 : 0;
    return found;
  }

  private boolean search(Switching plant, double from, double to, Sample a, Sample b, int depth) {
    if (++spans > MOST_SPANS || depth > DEEPEST) {
      return false;
    }
    double middle = from + (to - from) / 2;
    Sample m = sample(plant, middle, depth);
    if (depth >= NARROW && isSteep(plant, middle, a, m, b)) {
      return true;
    }
    for (int i = 0; i < lowArguments.length; i++) {
      double start = a.arguments()[i];
      double centre = m.arguments()[i];
      double end = b.arguments()[i];
      // Four times the most by which a parabola leaves the range of its three points.
      double bend = Math.abs(centre - (start + end) / 2);
      double margin = 4 * bend > Math.abs(end - start) / 2 ? bend : 0;
      lowArguments[i] = Math.min(centre, Math.min(start, end)) - margin;
      highArguments[i] = Math.max(centre, Math.max(start, end)) + margin;
    }
    plant.encloseSharpParts(from, to, lowArguments, highArguments, low, high);
    for (int k = 0; k < parts; k++) {
      if (mayHide(k, a.parts()[k], m.parts()[k], b.parts()[k])) {
        return to - from > 4 * Math.ulp(to)
            && (search(plant, from, middle, a, m, depth + 1)
                || search(plant, middle, to, m, b, depth + 1));
      }
    }
    return false;
  }

  private boolean mayHide(int k, double start, double centre, double end) {
    double width = high[k] - low[k];
    if (!Double.isFinite(start + centre + end)
        || width <= Math.max(floor(k), (greatest[k] - least[k]) / 2)) {
      return false;
    }
    double share = (centre - start) / (end - start);
    return !(share > 0.2 && share < 0.8 && width <= 2 * Math.abs(end - start));
  }

  /** Returns whether a part makes half its known change here, and not by rounding. */
  private boolean isSteep(Switching plant, double time, Sample a, Sample m, Sample b) {
    for (int k = 0; k < parts; k++) {
      double centre = m.parts()[k];
      double change = Math.max(Math.abs(centre - a.parts()[k]), Math.abs(b.parts()[k] - centre));
      if (Double.isFinite(change) && change > Math.max(floor(k), (greatest[k] - least[k]) / 2)) {
        for (int i = 0; i < lowArguments.length; i++) {
          double value = m.arguments()[i];
          lowArguments[i] = value - ROUNDING * Math.abs(value);
          highArguments[i] = value + ROUNDING * Math.abs(value);
        }
        plant.encloseSharpParts(time, time, lowArguments, highArguments, low, high);
        if (change > 4 * (high[k] - low[k])) {
          return true;
        }
      }
    }
    return false;
  }

  private double floor(int k) {
    return PROMINENT * Math.max(-least[k], greatest[k]) + NEGLIGIBLE;
  }

  private Sample sample(Switching plant, double time, int place) {
    Sample sample = samples[place];
    if (sample == null) {
      sample = new Sample(new double[lowArguments.length], new double[parts]);
      samples[place] = sample;
    }
    double share = pieces.share(pieces.end(), time);
    for (int i = 0; i < signals.length; i++) {
      signals[i] = pieces.value(pieces.end(), i, share);
    }
    System.arraycopy(arguments.at(time, signals), 0, sample.arguments(), 0, lowArguments.length);
    plant.evaluateSharpParts(time, sample.arguments(), sample.parts());
    for (int k = 0; k < parts; k++) {
      double value = sample.parts()[k];
      if (Double.isFinite(value)) {
        least[k] = Math.min(least[k], value);
        greatest[k] = Math.max(greatest[k], value);
      }
    }
    return sample;
  }
}
