package org.tauscope.analyses.campaign;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** Draws one family from a seed. Successive seeds go through the kinds. */
final class RandomFamilies {
  enum Kind {
    TURNING_MATRIX,
    MANY_TURNS,
    SPIKE,
    LIGHT_DAMPING,
    HIDDEN_MODE,
    INVALID_STRETCH,
    TONGUES,
    COMBINATION,
    DELAYED_TONGUES
  }

  /** A narrow bump of height 1 in p, as text and as a function. */
  private record Bump(String text, DoubleUnaryOperator value, double place, double width) {}

  /** The kinds in turn. Spikes have the most variants, and delayed tongues cost the most. */
  private static final int[] TURNS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 2, 2, 2, 6, 0, 2, 2, 3, 4, 2, 2};

  private static final double PERIOD = 2 * Math.PI;

  private final Random random;
  private final Kind kind;

  RandomFamilies(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    kind = Kind.values()[TURNS[Math.floorMod(seed, TURNS.length)]];
  }

  Kind kind() {
    return kind;
  }

  KnownFamily draw() {
    return switch (kind) {
      case TURNING_MATRIX -> focus(logUniform(3, 300), uniform(1, 4), uniform(0.02, 0.1));
      case MANY_TURNS -> focus(0, uniform(10, 40), logUniform(1e-4, 0.02));
      case SPIKE -> spike();
      case LIGHT_DAMPING -> lightDamping();
      case HIDDEN_MODE -> hiddenMode();
      case INVALID_STRETCH -> invalidStretch();
      case TONGUES -> tongues();
      case COMBINATION -> combination();
      case DELAYED_TONGUES -> delayedTongues();
    };
  }

  /** A focus under feedback whose delay is p, and whose phase follows the delay. */
  private KnownFamily focus(double speed, double length, double growth) {
    double gain = growth * logUniform(0.6, 20);
    double omega = uniform(1, 8);
    String system =
        """
        system { A = [%s, -%s; %2$s, %1$s] }
        line feedback { gain = %s; coupling = rotation(%s * p); delay = p }"""
            .formatted(growth, omega, gain, speed);
    return plain(
        system,
        0.5,
        0.5 + length,
        p -> {
          Complex b = new Complex(gain * Math.cos(speed * p), gain * Math.sin(speed * p));
          return List.of(new ScalarMode(new Complex(growth, omega).subtract(b), b, p));
        });
  }

  /**
   * x' = a x - k x(t - τ), in which a bump makes or breaks stability through one of its numbers.
   */
  private KnownFamily spike() {
    int variant = random.nextInt(8);
    // Within 1e-8 of a kink in a state, the equations have no linearisation.
    Bump bump = bump(variant == 4 ? 1e-5 : 1e-8);
    double base = random.nextBoolean() ? uniform(0.2, 1.2) : uniform(1.9, 2.5);
    double height = (base < 1.5 ? 1 : -1) * uniform(0.3, 1.5);
    double slope = random.nextBoolean() ? 0 : uniform(0, 0.02);
    String k = "(%s + %s * p + %s * %s)".formatted(base, slope, height, bump.text);
    DoubleUnaryOperator value = p -> base + slope * p + height * bump.value.applyAsDouble(p);
    DoubleFunction<ScalarMode> byGain = p -> ScalarMode.of(0, 0, -value.applyAsDouble(p), 1);
    DoubleFunction<ScalarMode> byDelay = p -> ScalarMode.of(0, 0, -1, value.applyAsDouble(p));
    String system =
        switch (variant) {
          case 0 -> "system { x' = -%s * x(t - 1) }";
          case 1 -> "system { x' = -x(t - %s) }";
          case 2 -> "system { A = [-%s] }\nline f { gain = %1$s; coupling = [-1]; delay = 1 }";
          case 3 -> "system { A = [-1] }\nline f { gain = -1; delay = square(%s, 0, inf) }";
          // The equilibrium y = p carries the bump into the gain.
          case 4 -> "system { x' = -" + k.replaceAll("\\bp\\b", "y") + " * x(t - 1); y' = p - y }";
          case 5 -> "system { x' = -x(t - 1) * (1 + y); y' = %s - 1 - y }";
          case 6 -> "system { x' = (%s * (1 + cos(t)) - 1.5) * x; period = 2 * pi }";
          default -> "system { A = [1, 0; 0, 1] * %s - [1.5, 3; -3, 1.5] }";
        };
    DoubleFunction<ScalarMode> mode =
        switch (variant) {
          case 1, 3 -> byDelay;
          case 6, 7 -> p -> ScalarMode.of(value.applyAsDouble(p) - 1.5, 0, 0, 0);
          default -> byGain;
        };
    return new KnownFamily(
        system.formatted(k), 0, 10, p -> List.of(mode.apply(p)), bump.place, bump.width);
  }

  private Bump bump(double narrowest) {
    double at = uniform(0.5, 9.5);
    double width = logUniform(narrowest, 1e-2);
    String u = "((p - %s) / %s)".formatted(at, width);
    List<String> texts =
        List.of(
            "exp(-%s^2)",
            "(1 / (1 + %s^2))",
            "max(0, 1 - abs(%s))",
            "((1 + sign(1 - abs(%s))) / 2)",
            "((tanh(%s + 1) - tanh(%1$s - 1)) / 2)");
    List<DoubleUnaryOperator> shapes =
        List.of(
            x -> Math.exp(-x * x),
            x -> 1 / (1 + x * x),
            x -> Math.max(0, 1 - Math.abs(x)),
            x -> Math.abs(x) < 1 ? 1 : 0,
            x -> (Math.tanh(x + 1) - Math.tanh(x - 1)) / 2);
    int shape = random.nextInt(texts.size());
    return new Bump(
        texts.get(shape).formatted(u),
        p -> shapes.get(shape).applyAsDouble((p - at) / width),
        at,
        width);
  }

  /**
   * A mode of the frequency p that a faint delayed term only just destabilises, once in each turn.
   */
  private KnownFamily lightDamping() {
    double damping = logUniform(1e-7, 1e-2);
    double gain = damping * (1 + logUniform(1e-4, 1));
    double delay = logUniform(0.5, 10);
    String system =
        "system { x' = -%s * x - p * y + %s * x(t - %s); y' = p * x - %1$s * y + %2$s * y(t - %3$s) }"
            .formatted(damping, gain, delay);
    return plain(system, 1, uniform(5, 20), p -> List.of(ScalarMode.of(-damping, p, gain, delay)));
  }

  /** Behind the many slow roots of a long delay, a fast mode comes up to the axis and leaves. */
  private KnownFamily hiddenMode() {
    double at = uniform(0.5, 9.5);
    double width = logUniform(1e-4, 1e-2);
    double delay = logUniform(10, 50);
    double gain = uniform(0.5, 0.9);
    double omega = uniform(3, 10);
    double height = logUniform(1e-3, 0.1);
    String growth = "%s * (1 - ((p - %s) / %s)^2)".formatted(height, at, width);
    String system =
        "system { x' = -x + %s * x(t - %s); y' = %s * y - %s * z; z' = %4$s * y + %3$s * z }"
            .formatted(gain, delay, growth, omega);
    return new KnownFamily(
        system,
        at - uniform(100, 1000) * width,
        at + uniform(100, 1000) * width,
        p -> List.of(ScalarMode.of(height * (1 - Math.pow((p - at) / width, 2)), omega, 0, 0)),
        at,
        width);
  }

  /** The delay is negative, or has no value, on a narrow stretch or everywhere else. */
  private KnownFamily invalidStretch() {
    double at = uniform(0.5, 9.5);
    double width = logUniform(1e-6, 1e-2);
    double sign = random.nextBoolean() ? 1 : -1;
    boolean root = random.nextBoolean();
    String lag = "%s * ((p - %s)^2 - %s^2)".formatted(sign, at, width);
    String system = "system { x' = -2 * x + x(t - %s(%s)) }".formatted(root ? "sqrt" : "", lag);
    return new KnownFamily(
        system,
        sign > 0 ? 0 : at - width * 0.3,
        10,
        p -> List.of(ScalarMode.of(-2, 0, 1, sign * ((p - at) * (p - at) - width * width))),
        at,
        width);
  }

  /** Meissner's equation, whose stiffness switches between p + ε and p - ε. */
  private KnownFamily tongues() {
    double epsilon = logUniform(0.005, 0.5);
    double damping = epsilon * logUniform(1e-3, 0.1);
    String system =
        "system { x' = v; v' = -(p + %s * sign(sin(t))) * x - 2 * %s * v; period = 2 * pi }"
            .formatted(epsilon, damping);
    return plain(
        system,
        epsilon + 0.1,
        uniform(3, 40),
        p -> {
          double high = Math.sqrt(p + epsilon - damping * damping);
          double low = Math.sqrt(p - epsilon - damping * damping);
          double halfTrace =
              Math.cos(Math.PI * high) * Math.cos(Math.PI * low)
                  - (high / low + low / high)
                      / 2
                      * Math.sin(Math.PI * high)
                      * Math.sin(Math.PI * low);
          return List.of(ScalarMode.of(Math.abs(halfTrace) - Math.cosh(damping * PERIOD), 0, 0, 0));
        });
  }

  /** Modes of the frequencies p and ω, which a coupling of the frequency k joins at p + ω = k. */
  private KnownFamily combination() {
    double g = logUniform(1e-4, 0.05);
    double damping = g * uniform(0.1, 0.99);
    double omega = uniform(0.1, 0.9);
    int k = 1 + random.nextInt(2);
    String system =
        """
        system {
          x' = -%1$s * x - p * y + %2$s * (cos(%3$s * t) * u + sin(%3$s * t) * v)
          y' = -%1$s * y + p * x + %2$s * (sin(%3$s * t) * u - cos(%3$s * t) * v)
          u' = -%1$s * u - %4$s * v + %2$s * (cos(%3$s * t) * x + sin(%3$s * t) * y)
          v' = -%1$s * v + %4$s * u + %2$s * (sin(%3$s * t) * x - cos(%3$s * t) * y)
          period = 2 * pi
        }"""
            .formatted(damping, g, k, omega);
    DoubleFunction<List<ScalarMode>> modes =
        p -> List.of(ScalarMode.of(split(g, (p + omega - k) / 2).getReal() - damping, 0, 0, 0));
    return new KnownFamily(
        system,
        k - omega - uniform(0.05, 0.5),
        k - omega + uniform(0.05, 0.5),
        modes,
        k - omega,
        g);
  }

  /**
   * z' = (ip - d) z + g exp(ikt) conj(z) + b z(t - T). Since the delay is the period, each exponent
   * μ of the equation without it gives those of z' = μ z + b z(t - T).
   */
  private KnownFamily delayedTongues() {
    double g = logUniform(1e-3, 0.05);
    double damping = g * uniform(0.3, 1.2);
    double b = g * uniform(-0.4, 0.4);
    int k = 1 + random.nextInt(2);
    String system =
        """
        system {
          x' = -%1$s * x - p * y + %2$s * (cos(%3$s * t) * x + sin(%3$s * t) * y) + %4$s * x(t - 2 * pi)
          y' = -%1$s * y + p * x + %2$s * (sin(%3$s * t) * x - cos(%3$s * t) * y) + %4$s * y(t - 2 * pi)
          period = 2 * pi
        }"""
            .formatted(damping, g, k, b);
    DoubleFunction<List<ScalarMode>> modes =
        p -> {
          Complex centre = new Complex(-damping, k / 2.0);
          Complex split = split(g, p - k / 2.0);
          return List.of(
              new ScalarMode(centre.add(split), new Complex(b), PERIOD),
              new ScalarMode(centre.subtract(split), new Complex(b), PERIOD));
        };
    return new KnownFamily(system, 0.1, uniform(1.1, 1.4), modes, k / 2.0, g);
  }

  /** Returns the eigenvalue of [iδ, g; g, -iδ]. */
  private static Complex split(double g, double detuning) {
    return new Complex(g * g - detuning * detuning).sqrt();
  }

  private static KnownFamily plain(
      String system, double from, double to, DoubleFunction<List<ScalarMode>> modes) {
    return new KnownFamily(system, from, to, modes, from, to - from);
  }

  private double uniform(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private double logUniform(double low, double high) {
    return Math.exp(uniform(Math.log(low), Math.log(high)));
  }
}
