package org.tauscope.simulation.internal;

import java.util.stream.DoubleStream;
import org.tauscope.core.figure.Points;
import org.tauscope.simulation.internal.integration.StepObserver;
import org.tauscope.simulation.internal.integration.StepView;

/** Watches a step response: its course for the figure, its extremes, and when it settles. */
final class StepTrace implements StepObserver {
  /** A response has settled once it stays within this share of its final value. */
  static final double BAND = 0.02;

  private static final int SAMPLES_PER_STEP = 8;
  private static final int FEWEST_POINTS = 1000;
  private static final int MOST_POINTS = 40_000;
  private static final int REFINEMENTS = 40;

  private final double until;
  private final double finalValue;
  private final DoubleStream.Builder times = DoubleStream.builder().add(0);
  private final DoubleStream.Builder values = DoubleStream.builder().add(0);
  private double lastDrawn;
  private double peak;
  private double peakTime;
  private double lastOutside;

  /** Takes NaN for the final value of a system that is not stable. */
  StepTrace(double until, double finalValue) {
    this.until = until;
    this.finalValue = finalValue;
  }

  @Override
  public void taken(StepView step) {
    double size = step.to() - step.from();
    int count = Math.max(SAMPLES_PER_STEP, (int) Math.ceil(FEWEST_POINTS * size / until));
    for (int k = 0; k <= count; k++) {
      double time = k == count ? step.to() : step.from() + size * k / count;
      double value = step.outputs(time)[0];
      if (time - lastDrawn >= until / MOST_POINTS
          || (k % count == 0 && step.endsAtBreak())
          || k == 0) {
        times.add(time);
        values.add(value);
        lastDrawn = time;
      }
      if (height(value) > height(peak)) {
        climb(step, time, size / count);
      }
      if (isOutside(value)) {
        lastOutside =
            k == count || isOutside(step.outputs(time + size / count)[0])
                ? time
                : entry(step, time, size / count);
      }
    }
  }

  /** The peak is sought on the side of the final value, or on both if that is zero or unknown. */
  private double height(double value) {
    return Math.abs(finalValue) > 0 ? Math.signum(finalValue) * value : Math.abs(value);
  }

  private void climb(StepView step, double start, double spacing) {
    peakTime = start;
    peak = step.outputs(start)[0];
    double stride = spacing / 2;
    for (int k = 0; k < REFINEMENTS / 2; k++, stride /= 2) {
      for (double time : new double[] {peakTime - stride, peakTime + stride}) {
        double value = time < step.from() || time > step.to() ? peak : step.outputs(time)[0];
        peakTime = height(value) > height(peak) ? time : peakTime;
        peak = height(value) > height(peak) ? value : peak;
      }
    }
  }

  private boolean isOutside(double value) {
    return Math.abs(value - finalValue) > BAND * Math.abs(finalValue == 0 ? peak : finalValue);
  }

  private double entry(StepView step, double start, double spacing) {
    double outside = start;
    double stride = spacing / 2;
    for (int k = 0; k < REFINEMENTS; k++, stride /= 2) {
      outside += isOutside(step.outputs(outside + stride)[0]) ? stride : 0;
    }
    return outside;
  }

  /** Returns the course, once. */
  Points points() {
    return Points.of(times.build().toArray(), values.build().toArray());
  }

  double peak() {
    return peak;
  }

  double peakTime() {
    return peakTime;
  }

  /** Returns the last time at which the response was outside the band. */
  double lastOutside() {
    return lastOutside;
  }
}
