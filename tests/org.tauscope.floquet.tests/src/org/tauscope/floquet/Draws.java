package org.tauscope.floquet;

import java.util.SplittableRandom;

/** Random numbers and periodic functions that reach the awkward ends. */
final class Draws {
  /** A periodic function and its derivative, as expressions in which # stands for the time. */
  record Wave(String value, String slope) {
    static final Wave NONE = new Wave("0", "0");

    String at(String time) {
      return "(" + value.replace("#", time) + ")";
    }

    String rate() {
      return "(" + slope.replace("#", "t") + ")";
    }
  }

  private final SplittableRandom random;

  Draws(long seed) {
    random = new SplittableRandom(seed).split();
  }

  double uniform(double from, double to) {
    return random.nextDouble(from, to);
  }

  double logUniform(double from, double to) {
    return Math.exp(uniform(Math.log(from), Math.log(to)));
  }

  double signed(double size) {
    return chance(0.5) ? size : -size;
  }

  double normal(double deviation) {
    return deviation * random.nextGaussian();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Returns a whole number from one to another, both included. */
  int whole(int from, int to) {
    return random.nextInt(from, to + 1);
  }

  /** Returns how many exponents to ask for: mostly one, as a map does. */
  int count() {
    return chance(0.6) ? 1 : whole(2, 4);
  }

  /** Returns a sine, a smooth pulse or a ramp that is as short as 1e-5 of the period. */
  Wave wave(double period, double size) {
    String height = Specs.number(signed(size));
    int kind = whole(0, 2);
    if (kind == 2) {
      double width = period * logUniform(1e-5, 0.4);
      double start = uniform(0, period - width);
      String phase = "mod(#, %s)".formatted(period);
      return new Wave(
          "%s * (min(max(%s - %s, 0), %s) / %s - %s / %s)"
              .formatted(height, phase, start, width, width, phase, period),
          "%s * ((1 + sign(%s - abs(%s - %s))) / %s - 1 / %s)"
              .formatted(height, width / 2, phase, start + width / 2, 2 * width, period));
    }
    double frequency = 2 * Math.PI / period * (kind == 0 ? whole(1, 3) : 1);
    String angle = "%s * # + %s".formatted(frequency, uniform(0, 6));
    if (kind == 0) {
      return new Wave(
          "%s * sin(%s)".formatted(height, angle),
          "%s * %s * cos(%s)".formatted(height, frequency, angle));
    }
    double sharpness = logUniform(3, 1e7);
    String pulse = "%s * exp(-%s * sin((%s) / 2)^2)".formatted(height, 2 * sharpness, angle);
    return new Wave(pulse, "-%s * sin(%s) * %s".formatted(sharpness * frequency, angle, pulse));
  }
}
