package org.tauscope.analyses.internal.frequency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;

/**
 * Follows a response upwards from nearly zero frequency, in steps that pass no pole and over which
 * its logarithm changes little. So no turn of the phase is lost, and each resonance gets rows.
 */
final class PhaseWalk {
  private static final int ROWS_PER_DECADE = 60;
  private static final int MOST_FURTHER_ROWS = 6000;
  private static final double MOST_CHANGE = 0.07;

  /** The same once no further rows are kept. */
  private static final double MOST_UNDRAWN_CHANGE = 0.7;

  /** A pole or a zero nearer to the axis than this share of its frequency is stepped over. */
  private static final double LEAST_STEP = 1e-9;

  private final FrequencyResponse response;
  private final boolean open;
  private List<BodeCurve.Row> last;
  private double step;
  private int furtherRows;

  private PhaseWalk(FrequencyResponse response, boolean open, double start) {
    this.response = response;
    this.open = open;
    step = start;
    // At low frequencies G is c (iω)ᵐ, whose phase is 90 m, or 180 less for a negative c.
    List<Complex> values = values(start);
    double power = values.size() > 1 ? 0 : Math.rint(start * logSlope(start).getReal());
    double centre = 90 * (Double.isFinite(power) ? power : 0) - 90;
    last = values.stream().map(value -> row(start, value, centre)).toList();
  }

  /**
   * Returns one curve for each channel.
   *
   * @param open whether the response T is to be shown as the open loop -T / (1 + T)
   * @param slowest a frequency below which nothing happens
   */
  static List<BodeCurve> of(
      FrequencyResponse response, boolean open, double slowest, double low, double high) {
    response.budget.renew();
    PhaseWalk walk = new PhaseWalk(response, open, Math.min(slowest, low) / 10);
    List<List<BodeCurve.Row>> rows = new ArrayList<>();
    int count =
        (int) Math.max(2 * ROWS_PER_DECADE, Math.rint(ROWS_PER_DECADE * Math.log10(high / low)));
    for (int k = 0; k <= count; k++) {
      double omega = k == count ? high : low * Math.pow(high / low, (double) k / count);
      walk.advance(omega, k == 0 ? null : rows);
      rows.add(walk.last);
    }
    return IntStream.range(0, response.path.channels())
        .mapToObj(channel -> new BodeCurve(rows.stream().map(all -> all.get(channel)).toList()))
        .toList();
  }

  private void advance(double goal, @Nullable List<List<BodeCurve.Row>> rows) {
    try {
      while (!Double.isNaN(last.get(0).phase())) {
        boolean kept = rows != null && furtherRows < MOST_FURTHER_ROWS;
        stepTowards(goal, kept ? MOST_CHANGE : MOST_UNDRAWN_CHANGE);
        if (last.get(0).omega() == goal) {
          return;
        }
        if (rows != null && kept) {
          rows.add(last);
          furtherRows++;
        }
      }
    } catch (Budget.ExhaustedException spent) {
      // The gain needs no way to it, so only the phase is lost from here on.
    }
    response.budget.renew();
    last = values(goal).stream().map(value -> new BodeCurve.Row(goal, value, Double.NaN)).toList();
  }

  private void stepTowards(double goal, double mostChange) {
    double omega = last.get(0).omega();
    Complex logSlope = last.size() == 1 ? logSlope(omega) : new Complex(0, response.span());
    double least = LEAST_STEP * omega;
    step = logSlope.abs() > 0 ? Math.min(2 * step, mostChange / logSlope.abs()) : 2 * step;
    while (step > least && !response.isClear(omega, last.size() == 1 ? step : step / mostChange)) {
      step /= 2;
    }
    // As if it lay just left of the axis, a pole takes half a turn away and a zero adds one.
    double expected = step > least ? 0 : logSlope.getReal() > 0 ? -90 : 90;
    step = Math.max(step, least);
    double next = Math.min(goal, omega + (expected == 0 ? step : 20 * least));
    List<Complex> values = new ArrayList<>(values(next));
    List<BodeCurve.Row> rows = new ArrayList<>();
    for (BodeCurve.Row before : last) {
      Complex nearest =
          Collections.min(
              values, Comparator.comparingDouble(value -> value.subtract(before.value()).abs()));
      values.remove(nearest);
      rows.add(row(next, nearest, before.phase() + expected));
    }
    last = rows;
  }

  private static BodeCurve.Row row(double omega, Complex value, double nearPhase) {
    double angle = Math.toDegrees(value.getArgument());
    return new BodeCurve.Row(
        omega,
        value,
        Double.isNaN(angle) ? nearPhase : angle + 360 * Math.rint((nearPhase - angle) / 360));
  }

  private List<Complex> values(double omega) {
    return Eigenloci.at(response, omega).stream()
        .map(value -> open ? value.negate().divide(value.add(1)) : value)
        .toList();
  }

  private Complex logSlope(double omega) {
    Complex value = response.value(omega);
    return response.slope(omega).divide(open ? value.multiply(value.add(1)) : value);
  }
}
