package org.tauscope.ui.tests;

/** Small specs whose results are known in closed form. */
final class Specs {
  /** Without delay the only root is a + b. */
  static final String SUM =
      """
      param a = -1
      param b = 0.25
      param c = 0
      system { A = [a + b + c] }
      """;

  static final String SUM_MAP =
      SUM
          + """
          map plane {
              sweep a from -2 to 2 points 41
              sweep b from -1 to 1 points 41
          }
          """;

  /**
   * The equation x' = -k x(t - tau) is stable for 0 < k tau < π/2, where its roots cross at ±i k,
   * and decays fastest, at the rate 1/tau, for k tau = 1/e (Hayes 1950).
   */
  static final String HAYES =
      """
      param k = 1
      param tau = 1
      system { x' = -k * x(t - tau) }
      """;

  /** An unstable focus under a modulated delay line. */
  static final String FOCUS =
      """
      param K = 1
      param eps = 0.5
      param tau0 = 1
      param wave = sawtooth
      system { A = [0.1, pi; -pi, 0.1] }
      line feedback { gain = K; delay = wave(tau0, eps) }
      """;

  private Specs() {}
}
