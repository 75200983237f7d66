package org.tauscope.analyses.internal.report;

import java.util.DoubleSummaryStatistics;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Label;

/** Collects the values of all panels, so that they can be compared on one axis. */
final class Span {
  private static final double MARGIN = 0.06;

  private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();

  void include(double value) {
    if (Double.isFinite(value)) {
      values.accept(value);
    }
  }

  Axis axis(Label label) {
    double margin = MARGIN * (values.getMax() - values.getMin());
    return new Axis(label, values.getMin() - margin, values.getMax() + margin);
  }
}
