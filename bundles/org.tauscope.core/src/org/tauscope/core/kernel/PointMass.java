package org.tauscope.core.kernel;

import java.util.List;

/** All weight at u = 0: the shape of a fixed delay. */
enum PointMass implements Distribution {
  INSTANCE;

  @Override
  public void transform(double re, double im, Transform out) {
    out.set(1, 0, 0, 0);
  }

  @Override
  public double density(double u) {
    return 0;
  }

  @Override
  public List<Atom> atoms() {
    return List.of(new Atom(0, 1));
  }
}
