package org.tauscope.simulation;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Draws linear loops as specs, with the awkward ends: stiffness, pulses, light damping, memory. */
final class RandomLoops {
  /**
   * One loop.
   *
   * @param period that of its coefficients or its moving delay; NaN if it is constant
   */
  record Loop(String spec, double period, String kind) {}

  private static final List<String> KINDS =
      List.of(
          "plain",
          "stiff",
          "light damping",
          "short delay",
          "long delay",
          "distributed",
          "memory",
          "moving delay",
          "smooth coefficient",
          "pulse");
  private static final List<String> WAVES = List.of("sine", "sawtooth", "triangle", "square");

  private final Random random;
  private final String kind;
  private final int size;
  private final double period;

  RandomLoops(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    kind = KINDS.get(Math.floorMod(seed, KINDS.size()));
    size = kind.equals("light damping") ? 2 : 1 + random.nextInt(3);
    period = between(0.7, 3);
  }

  Loop draw() {
    boolean timed = kind.equals("pulse") || kind.equals("smooth coefficient");
    String spec =
        "system {\n" + equations() + (timed ? "period = " + period : "") + "\n}\n" + line() + "\n";
    return new Loop(spec, timed || kind.equals("moving delay") ? period : Double.NaN, kind);
  }

  private String equations() {
    if (kind.equals("light damping")) {
      double omega = between(1, 5);
      return "x0' = x1\nx1' = %s * x0 + %s * x1 + %s * x0(t - %s)\n"
          .formatted(-omega * omega, faint(), faint(), between(0.3, 2));
    }
    StringBuilder text = new StringBuilder();
    String delay = ownDelay();
    boolean stiff = kind.equals("stiff");
    for (int i = 0; i < size; i++) {
      text.append("x").append(i).append("' = ").append(stiff && i == 0 ? "0.5 * fast" : "0");
      for (int j = 0; j < size; j++) {
        text.append(
            " + %s * x%d + %s * x%d(t - %s)"
                .formatted(between(-1, 1) - (i == j ? 0.4 : 0), j, between(-0.5, 0.5), j, delay));
      }
      text.append(i == 0 ? " + " + coefficient() + " * x" + (size - 1) : "").append('\n');
    }
    return stiff
        ? text + "fast' = %s * (x0(t - %s) - fast)\n".formatted(decades(3, 9), between(0.3, 2))
        : text.toString();
  }

  private String ownDelay() {
    return switch (kind) {
      case "short delay" -> Double.toString(decades(-6, -1));
      case "long delay" -> Double.toString(between(3, 15));
      case "distributed" ->
          random.nextBoolean()
              ? "uniform(0.2, " + between(0.3, 2) + ")"
              : "sine(1, " + between(0.1, 1) + ")";
      default -> Double.toString(between(0.2, 2));
    };
  }

  private String coefficient() {
    double width = period * decades(-4, -0.5);
    return switch (kind) {
      case "smooth coefficient" -> between(-2, 2) + " * cos(2 * pi * t / " + period + ")";
      case "pulse" ->
          "%s * (1 + sign(%s - mod(t - %s, %s)))"
              .formatted(between(-0.7, 0.7) / width, width, between(0, period), period);
      default -> "0";
    };
  }

  private String line() {
    String mean = Double.toString(between(0.4, 1.5));
    String clauses =
        switch (kind) {
          case "memory" ->
              "delay = %s memory = %s %s"
                  .formatted(
                      mean,
                      between(-0.6, 0.6),
                      List.of("", "latency = 0.1", "lowpass = " + decades(0, 2))
                          .get(random.nextInt(3)));
          case "moving delay" ->
              "delay = %s(%s, %s * %s, %s)"
                  .formatted(
                      WAVES.get(random.nextInt(WAVES.size())),
                      mean,
                      mean,
                      between(0.1, 1),
                      2 * Math.PI / period);
          case "short delay" -> "delay = " + decades(-4, -1);
          default -> "";
        };
    return clauses.isEmpty() ? "" : "line l { gain = " + between(-0.3, 1) + " " + clauses + " }";
  }

  private double faint() {
    return (random.nextBoolean() ? 1 : -1) * decades(-5, -1);
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private double decades(double low, double high) {
    return Math.pow(10, between(low, high));
  }
}
