package org.tauscope.core.kernel;

import java.util.Comparator;
import java.util.List;

/** The distribution of 1 - u, with the transform exp(-z) G(-z). */
record MirroredDistribution(Distribution original) implements Distribution {
  @Override
  public void transform(double re, double im, Transform out) {
    original.transform(-re, -im, out);
    out.set(out.re(), out.im(), -out.slopeRe(), -out.slopeIm());
    out.delayBy(1, re, im);
  }

  @Override
  public double density(double u) {
    return original.density(1 - u);
  }

  @Override
  public List<Atom> atoms() {
    return original.atoms().stream()
        .map(atom -> new Atom(1 - atom.position(), atom.weight()))
        .sorted(Comparator.comparingDouble(Atom::position))
        .toList();
  }

  @Override
  public List<Double> breakpoints() {
    return original.breakpoints().stream().map(u -> 1 - u).sorted().toList();
  }

  @Override
  public double accuracy() {
    return 2 * original.accuracy();
  }

  @Override
  public Distribution mirrored() {
    return original;
  }
}
