package org.tauscope.ui.views.internal.parameters;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Keeps the values that the mouse chooses short. */
public final class Rounding {
  private Rounding() {}

  /** Rounds a number to the decimal place that resolves a thousandth of a span, or better. */
  public static double withinSpan(double number, double span) {
    if (!Double.isFinite(number) || !Double.isFinite(span) || span == 0) {
      return number;
    }
    int places = (int) Math.ceil(-Math.log10(Math.abs(span) / 1000));
    return BigDecimal.valueOf(number).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }
}
