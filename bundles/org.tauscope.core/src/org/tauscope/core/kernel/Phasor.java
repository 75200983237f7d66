package org.tauscope.core.kernel;

/**
 * Computes cosine and sine together, from a table and a short series about its nearest entry.
 *
 * <p>Every evaluation of a kernel needs both, and two calls of {@link Math} would reduce the angle
 * twice. The absolute error is below 3e-16 for every angle.
 */
final class Phasor {
  private static final int ENTRIES = 256;
  private static final double PER_RADIAN = ENTRIES / (2 * Math.PI);

  /** The table's step, split so that the first part times an index below 2^29 is exact. */
  private static final double STEP_HIGH = (float) (2 * Math.PI / ENTRIES);

  private static final double STEP_LOW =
      (2 * Math.PI / ENTRIES - STEP_HIGH) + 2 * Math.sin(Math.PI) / ENTRIES;

  private static final double LARGEST_ANGLE = 1e6;
  private static final double[] TABLE = table();

  private Phasor() {}

  /** Multiplies the value and the derivative by size · exp(i angle). */
  static void turn(Transform target, double size, double angle) {
    if (!(Math.abs(angle) < LARGEST_ANGLE)) {
      target.multiply(size * Math.cos(angle), size * Math.sin(angle));
      return;
    }
    double steps = Math.rint(angle * PER_RADIAN);
    double rest = (angle - steps * STEP_HIGH) - steps * STEP_LOW;
    double square = rest * rest;
    double sin = rest + rest * square * (-1.0 / 6 + square * (1.0 / 120));
    double cosLessOne = square * (-0.5 + square * (1.0 / 24 - square * (1.0 / 720)));
    int entry = 2 * ((int) steps & (ENTRIES - 1));
    double c = TABLE[entry];
    double s = TABLE[entry + 1];
    target.multiply(
        size * (c + (c * cosLessOne - s * sin)), size * (s + (s * cosLessOne + c * sin)));
  }

  private static double[] table() {
    double[] table = new double[2 * ENTRIES];
    for (int k = 0; k < ENTRIES; k++) {
      double cos = Math.cos(k * STEP_HIGH);
      double sin = Math.sin(k * STEP_HIGH);
      double rest = k * STEP_LOW;
      table[2 * k] = cos - rest * (sin + cos * rest / 2);
      table[2 * k + 1] = sin + rest * (cos - sin * rest / 2);
    }
    return table;
  }
}
