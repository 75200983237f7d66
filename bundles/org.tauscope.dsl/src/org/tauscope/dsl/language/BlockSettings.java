package org.tauscope.dsl.language;

import java.util.List;
import java.util.OptionalDouble;
import org.tauscope.core.registry.KernelEntry;

/** The settings of the system block and of lines. Those of analyses come from their plug-ins. */
public final class BlockSettings {
  /**
   * One setting.
   *
   * @param key its name
   * @param description what it means, and its default
   */
  public record Key(String key, String description) {}

  /** The key of the system's matrix. */
  public static final String MATRIX = "A";

  /** The key of the system's period. */
  public static final String PERIOD = "period";

  /** The key of the number of roots that lie at zero. */
  public static final String TRIVIAL = "trivial";

  /** The settings of the system block. */
  public static final List<Key> SYSTEM =
      List.of(
          new Key(MATRIX, "The n×n matrix of x(t) in x' = A x + delayed terms."),
          new Key(PERIOD, "The period of coefficients that depend on t."),
          new Key(
              TRIVIAL,
              "How many roots lie at zero by a conservation law or a symmetry. Default: 0."));

  /** The settings of a line. */
  public static final List<Key> LINE =
      List.of(
          new Key("delay", "The delay of the reference signal: a number or a kernel. Required."),
          new Key("gain", "The feedback gain, a number. Default: 1."),
          new Key("coupling", "The n×n matrix through which the force acts. Default: identity."),
          new Key("latency", "The loop's latency. Default: 0."),
          new Key("memory", "R of extended feedback, between -1 and 1. Default: 0."),
          new Key(
              "lowpass", "The corner rate of a first-order filter on the force. Default: none."));

  /** The parameters of a waveform that a spec declares. */
  public static final List<KernelEntry.Parameter> WAVEFORM =
      List.of(
          new KernelEntry.Parameter("mean", "The nominal delay.", OptionalDouble.empty(), 1),
          new KernelEntry.Parameter(
              "amplitude", "The factor of the waveform.", OptionalDouble.empty(), 0.5),
          new KernelEntry.Parameter(
              "frequency",
              "The angular frequency; inf gives the high-frequency limit.",
              OptionalDouble.of(Double.POSITIVE_INFINITY),
              10));

  private BlockSettings() {}
}
