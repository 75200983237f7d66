package org.tauscope.analyses.internal.stability;

import java.util.DoubleSummaryStatistics;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Label;

/** Collects the values of all panels, so that they can be compared on one axis. */
public final class AxisRange {
  private static final double MARGIN = 0.06;

  private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();

  /** Widens the range to a value, unless that is not finite. */
  public void include(double value) {
    if (Double.isFinite(value)) {
      values.accept(value);
    }
  }

  /** Returns the axis over the range, with a margin. */
  public Axis axis(Label label) {
    double margin = MARGIN * (values.getMax() - values.getMin());
    return new Axis(label, values.getMin() - margin, values.getMax() + margin);
  }
}
