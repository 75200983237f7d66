package org.tauscope.solvers.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Eigenvector;
import org.tauscope.core.solver.Eigenvectors;
import org.tauscope.core.solver.Root;
import org.tauscope.numerics.linear.Balancing;
import org.tauscope.numerics.linear.ComplexMatrix;
import org.tauscope.numerics.linear.NullVector;
import org.tauscope.numerics.linear.Vectors;
import org.tauscope.solvers.internal.factor.Channel;

/**
 * The vectors of a loop's roots: null vectors of Δ(s), cut down to the states. Δ is first balanced
 * and its rows are scaled, both by the sizes that its terms have before they cancel, so that
 * neither units nor a fast mode hide a slow one. The cost is that of one inversion.
 */
public final class RootVectors implements Eigenvectors {
  /** In a scaled row, the root's own error shall be no larger than this. */
  private static final double SCALED_ERROR = 1e-12;

  /** States that take a smaller share of a null vector hold only its rounding. */
  private static final double LEAST_SHARE = 1e-14;

  private final LinearLoop loop;

  /** Takes a loop that can be reduced. */
  public RootVectors(LinearLoop loop) {
    this.loop = loop;
  }

  @Override
  public Optional<Eigenvector> of(Root root) {
    LoopReduction reduction = new LoopReduction();
    reduction.load(loop);
    CharacteristicMatrix matrix = reduction.matrix();
    int n = matrix.instantaneous.rows();
    ComplexMatrix delta = new ComplexMatrix(n);
    double[][] sizes = new double[n][n];
    if (!assemble(matrix, root, delta, sizes)) {
      return Optional.empty();
    }
    double diagonal = 0;
    for (int i = 0; i < n; i++) {
      diagonal = Math.max(diagonal, sizes[i][i]);
    }
    double[] scales = Balancing.scales(sizes, diagonal);
    for (int i = 0; i < n; i++) {
      double row = Math.max(Double.MIN_NORMAL, Arrays.stream(sizes[i]).sum());
      for (int j = 0; j < n; j++) {
        delta.re(i)[j] = delta.re(i)[j] * (scales[j] / scales[i]) / row;
        delta.im(i)[j] = delta.im(i)[j] * (scales[j] / scales[i]) / row;
      }
    }
    NullVector vector = NullVector.of(delta);
    double[] re = Arrays.copyOf(vector.re(), loop.states());
    double[] im = Arrays.copyOf(vector.im(), loop.states());
    if (!(Math.sqrt(Vectors.dot(re, re) + Vectors.dot(im, im)) > LEAST_SHARE)) {
      return Optional.empty();
    }
    Arrays.setAll(re, i -> scales[i] * re[i]);
    Arrays.setAll(im, i -> scales[i] * im[i]);
    return Eigenvector.of(re, im);
  }

  /** Returns false left of a kernel's abscissa, where only a one-way coupling can put a root. */
  private static boolean assemble(
      CharacteristicMatrix matrix, Root root, ComplexMatrix delta, double[][] sizes) {
    for (int i = 0; i < sizes.length; i++) {
      delta.re(i)[i] = root.re();
      delta.im(i)[i] = root.im();
      sizes[i][i] = Math.hypot(root.re(), root.im()) + root.error() / SCALED_ERROR;
    }
    matrix.instantaneous.forEachNonzero(
        (i, j, value) -> {
          delta.re(i)[j] -= value;
          sizes[i][j] += Math.abs(value);
        });
    Transform u = new Transform();
    for (int k = 0; k < matrix.matrices.length; k++) {
      Channel channel = matrix.channels[k];
      if (root.re() * channel.delay().width() <= channel.delay().distribution().abscissa()) {
        return false;
      }
      channel.transfer(root.re(), root.im(), u);
      u.multiply(channel.gain(), 0);
      double size = Math.abs(channel.direct()) + Math.hypot(u.re(), u.im());
      matrix.matrices[k].forEachNonzero(
          (i, j, value) -> {
            delta.re(i)[j] -= value * (channel.direct() + u.re());
            delta.im(i)[j] -= value * u.im();
            sizes[i][j] += Math.abs(value) * size;
          });
    }
    return true;
  }
}
