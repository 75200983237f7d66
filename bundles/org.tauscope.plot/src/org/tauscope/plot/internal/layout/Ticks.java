package org.tauscope.plot.internal.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Label;

/**
 * The labelled values of an axis.
 *
 * @param ticks in ascending order
 * @param caption the axis's label, with the power of ten that the ticks leave out
 */
record Ticks(List<Tick> ticks, Label caption) {
  /** In units of π. Thirds come last, for ranges whose ends no other step meets. */
  private static final double[] PI_STEPS = {
    1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0, 1, 2, 4, 8, 16, 1 / 12.0, 1 / 6.0, 1 / 3.0
  };

  private static final double SLACK = 1e-9;

  /**
   * One labelled value.
   *
   * @param value where it stands
   * @param label what it says
   */
  record Tick(double value, Label label) {}

  /** Ticks for an axis with two distinct, finite ends, at most about this many steps apart. */
  static Ticks of(Axis axis, double mostSteps) {
    double low = Math.min(axis.from(), axis.to());
    double high = Math.max(axis.from(), axis.to());
    double leastStep = (high - low) / Math.max(2, mostSteps);
    if (axis.logarithmic()) {
      List<Tick> ticks = logarithmic(low, high, Math.max(2, mostSteps));
      return ticks.size() > 1
          ? new Ticks(ticks, axis.label())
          : decimal(axis.label(), low, high, leastStep);
    }
    for (double turns : PI_STEPS) {
      double step = turns * Math.PI;
      if (step >= leastStep * (1 - SLACK)
          && Math.max(-low, high) <= 64 * Math.PI
          && isMultiple(low, Math.PI / 48)
          && isMultiple(high, Math.PI / 48)
          && (turns >= 1 || (isMultiple(low, step) && isMultiple(high, step)))
          && high - low >= 2 * step * (1 - SLACK)) {
        return ofPi(axis.label(), low, high, step);
      }
    }
    return decimal(axis.label(), low, high, leastStep);
  }

  /** Powers of ten, every few of them in a wide range, and with 2 and 5 between in a narrow one. */
  private static List<Tick> logarithmic(double low, double high, double mostSteps) {
    double decades = Math.log10(high / low);
    int stride = (int) Math.ceil(decades / mostSteps - SLACK);
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low));
        power <= Math.log10(high) + SLACK;
        power++) {
      for (int digit : 3.3 * decades <= mostSteps ? List.of(1, 2, 5) : List.of(1)) {
        double value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue();
        if (power % Math.max(1, stride) == 0
            && value >= low * (1 - SLACK)
            && value <= high * (1 + SLACK)) {
          ticks.add(new Tick(value, Label.number(value)));
        }
      }
    }
    return ticks;
  }

  private static Ticks ofPi(Label label, double low, double high, double step) {
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step - SLACK); i <= high / step + SLACK; i++) {
      ticks.add(new Tick(i * step, Label.number(i * step)));
    }
    return new Ticks(ticks, label);
  }

  private static Ticks decimal(Label label, double low, double high, double leastStep) {
    int power = (int) Math.floor(Math.log10(leastStep));
    double leading = BigDecimal.valueOf(leastStep).scaleByPowerOfTen(-power).doubleValue() - SLACK;
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros();
    int magnitude = (int) Math.floor(Math.log10(Math.max(-low, high)));
    int factor = magnitude >= 5 || magnitude <= -3 ? 3 * Math.floorDiv(magnitude, 3) : 0;
    double slack = SLACK * (high - low);
    List<Tick> ticks = new ArrayList<>();
    BigDecimal value =
        BigDecimal.valueOf(low - slack).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= high + slack; value = value.add(step)) {
      String digits = value.signum() == 0 ? "0" : value.scaleByPowerOfTen(-factor).toPlainString();
      ticks.add(new Tick(value.doubleValue(), Label.text(digits.replace('-', '−'))));
    }
    if (ticks.size() < 2) {
      return decimal(label, low, high, leastStep / 2);
    }
    String exponent = Integer.toString(factor).replace('-', '−');
    return new Ticks(ticks, factor == 0 ? label : label.then(" / 10").raised(exponent));
  }

  private static boolean isMultiple(double value, double step) {
    double count = value / step;
    return Math.abs(count - Math.rint(count)) <= 1e-12 * Math.abs(count);
  }

  /** The width of the widest label. */
  double widest(Style style) {
    double widest = 0;
    for (Tick tick : ticks) {
      widest = Math.max(widest, style.small(tick.label()).width());
    }
    return widest;
  }
}
