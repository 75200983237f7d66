package org.tauscope.core.figure;

import java.math.BigDecimal;
import java.math.MathContext;

/** Sets numbers as a paper would, the same in every locale. */
final class Numerals {
  private static final MathContext FOUR_DIGITS = new MathContext(4);
  private static final int[] PI_DENOMINATORS = {1, 2, 3, 4, 6, 8, 12, 16};
  private static final int MOST_TURNS = 64;

  private Numerals() {}

  static Label of(double value) {
    if (Double.isNaN(value)) {
      return Label.text("undefined");
    }
    return Label.text(value < 0 ? "−" : "").then(magnitude(Math.abs(value)));
  }

  private static Label magnitude(double value) {
    if (value == 0 || Double.isInfinite(value)) {
      return Label.text(value == 0 ? "0" : "∞");
    }
    for (int denominator : PI_DENOMINATORS) {
      double multiple = value / Math.PI * denominator;
      long whole = Math.round(multiple);
      if (value <= MOST_TURNS * Math.PI && Math.abs(multiple - whole) < 1e-12 * multiple) {
        return Label.text(
            (whole == 1 ? "π" : whole + "π") + (denominator == 1 ? "" : "/" + denominator));
      }
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(FOUR_DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -3 && exponent <= 4) {
      return Label.text(rounded.toPlainString());
    }
    String digits = rounded.scaleByPowerOfTen(-exponent).toPlainString();
    return Label.text(digits.equals("1") ? "10" : digits + "×10")
        .raised(Integer.toString(exponent).replace('-', '−'));
  }
}
