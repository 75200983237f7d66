package org.tauscope.floquet.internal;

/** What refinement can achieve, by how smooth solutions are. Errors are in the problem's unit. */
enum Accuracy {
  /** Analytic delays and coefficients: each mesh gains digits. */
  SMOOTH(1e-7, 2e-5, 0.01, 2),

  /** Jumps or kinks, which the delays pass on. */
  KINKED(2e-6, 2e-5, 0.03, 2),

  /** Memory in a line whose delay moves: the force may have detail on every scale. */
  FRACTAL(2e-6, 2e-2, 0.5, 3);

  private final double goal;
  private final double acceptable;
  private final double contraction;
  private final int meshes;

  Accuracy(double goal, double acceptable, double contraction, int meshes) {
    this.goal = goal;
    this.acceptable = acceptable;
    this.contraction = contraction;
    this.meshes = meshes;
  }

  /** Returns the error at which refinement ends. */
  double goal() {
    return goal;
  }

  /** Returns the greatest error with which an exponent is reported when a limit is reached. */
  double acceptable() {
    return acceptable;
  }

  /** A change may be small by chance, so it counts as at least this share of the one before. */
  double contraction() {
    return contraction;
  }

  /** Returns how many meshes in a row must agree. */
  int meshes() {
    return meshes;
  }
}
