package org.tauscope.core;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people to read, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns the number to four significant digits, without trailing zeros. */
  public static String brief(double value) {
    return rounded(value, 4);
  }

  /** Returns the number to some significant digits, with an exponent below 1e-4 and from 1e6. */
  public static String rounded(double value, int digits) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= -4 && exponent < 6) {
      return decimal.toPlainString();
    }
    return decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
